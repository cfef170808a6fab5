export { cacheFolder } from '@bbmc/maven/internal';
export { download, fetchJson } from './download/download.js';
export { DownloadError } from './download/errors.js';
export { type Availability, mockbukkitAvailable, mockbukkitJars, mockbukkitJava } from './servers/mockbukkit/jars.js';
export {
  type ServerKind,
  type SimulatedServer,
  type SimulatedServerOptions,
  simulatedServer,
} from './servers/simulated-server.js';
