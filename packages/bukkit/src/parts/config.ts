import '../internal.js';

export { ConfigFile } from '../config/file.js';
