// The plain Worker that a plugin is compared with. It answers the index of a probe with its outcome.
import { parentPort } from 'node:worker_threads';
import { outcomeOf, probes } from './probes.js';

parentPort?.on('message', async (index: number) => parentPort?.postMessage(await outcomeOf(index)));
parentPort?.postMessage(Object.keys(probes));
