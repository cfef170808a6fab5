export { cacheFolder } from './cache.js';
export { looksLikeCoordinates } from './coordinates.js';
export { paperRepositories } from './request.js';
export { type Library, localLibraries, type Outcome, resolveEach, resolveLibraries } from './resolve.js';
