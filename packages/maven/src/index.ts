export { MavenError } from './errors.js';
export type { ResolveOptions } from './request.js';
export { resolveClasspath } from './resolve.js';
