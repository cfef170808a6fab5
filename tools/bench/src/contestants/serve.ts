// A Node contestant's half of the protocol in session.ts.
import { createInterface } from 'node:readline';
import { setImmediate } from 'node:timers/promises';
import type { Bridge, JavaValue, Workload, Workloads } from '../workloads/bridge.js';
import { arrayWorkloads, collectionWorkloads } from '../workloads/bulk.js';
import { callWorkloads } from '../workloads/calls.js';
import { handlers, takeHandled } from '../workloads/handlers.js';

/** What a contestant's program is told, as JSON in its first argument. */
export interface Settings {
  readonly javaHome: string;
  readonly library: string;
  readonly classpath: string[];
  readonly options: string[];
  /** Where its own files are: the floor's addon, or another bridge's package. */
  readonly path?: string;
  readonly variant?: string;
}

export function settings(): Settings {
  return JSON.parse(process.argv[2] as string);
}

export interface NodeBridge extends Bridge {
  /** A `Consumer` that runs the function. */
  consumer(handler: (event: JavaValue) => void): JavaValue;
  /** Calls a static method of `Signal` in whatever way lets the consumer run meanwhile. */
  fire(Signal: JavaValue, method: 'fire' | 'fireElsewhere', consumer: JavaValue, count: number): ReturnType<Workload>;
}

export function bridgeWorkloads(bridge: NodeBridge): Workloads {
  const Signal = bridge.type('bbmc.bench.Signal');
  const firing = (method: 'fire' | 'fireElsewhere', handler: (event: JavaValue) => void): Workload => {
    let consumer: JavaValue;
    return async (count) => {
      // Not made before it is needed: in some bridges a live callback changes what every call costs.
      consumer ??= bridge.consumer(handler);
      return (await bridge.fire(Signal, method, consumer, count)) + takeHandled();
    };
  };
  return {
    ...callWorkloads(bridge),
    ...arrayWorkloads(bridge),
    ...collectionWorkloads(bridge),
    javaVersion: () => bridge.type('java.lang.Runtime').version().feature(),
    emptyCallback: firing('fire', handlers.empty),
    busyCallback: firing('fire', handlers.fiveCalls),
    foreignCallback: firing('fireElsewhere', handlers.fiveCalls),
  };
}

export async function serve(workloads: Workloads): Promise<never> {
  for await (const line of createInterface({ input: process.stdin })) {
    const [, name = '', count] = line.split(' ');
    const workload = workloads[name];
    if (!workload) throw new Error(`This contestant has no workload ${name}.`);
    const usage = process.cpuUsage();
    const start = process.hrtime.bigint();
    // Not from this long function, whose frame V8 would search whenever the workload makes an error.
    const check = await Promise.resolve(Number(count)).then(workload);
    // Finalizers run in the event loop, and they are part of what an object costs.
    await setImmediate();
    const nanos = Number(process.hrtime.bigint() - start);
    const { user, system } = process.cpuUsage(usage);
    console.log(`@bench ${JSON.stringify({ nanos, cpuNanos: (user + system) * 1000, check })}`);
  }
  process.exit(0);
}
