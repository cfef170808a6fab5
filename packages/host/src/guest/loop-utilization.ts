import { syncBuiltinESMExports } from 'node:module';
import perfHooks, { type EventLoopUtilization } from 'node:perf_hooks';
import type { Guest } from '../java-side.js';

/**
 * libuv counts a loop as idle only while it blocks, which a plugin's never does. Packages that shed load would take
 * the plugin for fully busy, so they get the host's own samples.
 */
export function reportLoopUtilization(guest: Guest): void {
  function eventLoopUtilization(first?: EventLoopUtilization, second?: EventLoopUtilization): EventLoopUtilization {
    const now = () => ({ idle: guest.sampledMillis(false), active: guest.sampledMillis(true) });
    const [end, start] = first && second ? [first, second] : [now(), first];
    const [idle, active] = [end.idle - (start?.idle ?? 0), end.active - (start?.active ?? 0)];
    return { idle, active, utilization: active / (idle + active) || 0 };
  }
  perfHooks.performance.eventLoopUtilization = eventLoopUtilization;
  if ('eventLoopUtilization' in perfHooks) {
    perfHooks.eventLoopUtilization = eventLoopUtilization;
    syncBuiltinESMExports();
  }
}
