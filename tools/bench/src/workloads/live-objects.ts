import type { Bridge, JavaValue, Workloads } from './bridge.js';

export function liveObjectWorkloads(bridge: Bridge): Workloads {
  const subject = new (bridge.type('bbmc.bench.Subject'))();
  const held: JavaValue[] = [];
  return {
    hold(count) {
      for (let i = 0; i < count; i++) held.push(subject.getLocation());
      return held.length;
    },
    drop() {
      held.length = 0;
      return 0;
    },
  };
}
