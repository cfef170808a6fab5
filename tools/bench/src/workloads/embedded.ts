// The script of an engine inside the JVM. Java finds its two globals.
import { blockWorkloads, byBlock, throughHelpers } from './blocks.js';
import { type Bridge, merged, usesHelpers, type Workload } from './bridge.js';
import { callWorkloads } from './calls.js';
import { computing } from './computing.js';
import { crowdWorkloads, dismissingHandlers, oneByOne, throughColumns } from './getters.js';
import { fiveCallsOf, handlers, takeHandled } from './handlers.js';
import { mixHandlers, takeBorderCrossings } from './mix.js';

declare const Java: Bridge;

const onServer = Java.type('java.lang.Boolean').getBoolean('bench.server');
// Nashorn has no globalThis.
const scope = Function('return this')();
scope.handlers = merged<unknown>([handlers, { fiveCallsOf }, mixHandlers, onServer ? dismissingHandlers(Java) : {}]);
scope.workloads = merged<Workload>([
  onServer ? blockWorkloads(Java, usesHelpers(Java) ? throughHelpers(Java) : byBlock) : callWorkloads(Java),
  onServer ? crowdWorkloads(Java, usesHelpers(Java) ? throughColumns(Java) : oneByOne) : {},
  computing,
  { takeHandled, takeBorderCrossings },
]);
