export { BbmcError, JdkNotFoundError, JvmStartError, UnsupportedRuntimeError } from './errors.js';
export { type FindJdkOptions, findJdk, type Jdk } from './jdk/find.js';
