export { cacheFolder } from './cache.js';
export { type Checksum, type DownloadOptions, download, fetchJson, fetchText } from './download.js';
export { DownloadError } from './errors.js';
