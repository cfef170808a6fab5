export { type Availability, mockbukkitAvailable } from './servers/mockbukkit/jars.js';
export {
  type ServerKind,
  type SimulatedServer,
  type SimulatedServerOptions,
  simulatedServer,
} from './servers/simulated-server.js';
