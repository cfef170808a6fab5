// An empty Worker, which says when it is running and then stays.
import { parentPort } from 'node:worker_threads';

parentPort?.on('message', () => {}).postMessage(null);
