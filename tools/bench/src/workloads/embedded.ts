// The script of an engine inside the JVM. Java finds its two globals.
import type { Bridge } from './bridge.js';
import { arrayWorkloads } from './bulk.js';
import { callWorkloads } from './calls.js';
import { handlers, takeHandled } from './handlers.js';

declare const Java: Bridge;

// Nashorn has neither globalThis nor Object.assign.
const scope = Function('return this')();
scope.handlers = handlers;
scope.workloads = { ...callWorkloads(Java), ...arrayWorkloads(Java), takeHandled };
