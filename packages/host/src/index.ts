export { type RunServerOptions, runServer } from './launch/run-server.js';
