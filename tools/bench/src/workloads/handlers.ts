import type { JavaValue } from './bridge.js';

let handled = 0;

/** For a `Signal` and for a `BlockBreakEvent` alike. */
export const handlers = {
  empty(_event: JavaValue): void {
    handled++;
  },
  fiveCalls(event: JavaValue): void {
    handled++;
    event.setCancelled(event.getPlayer().getName().length + event.getBlock().getY() > 0);
  },
};

/** As `fiveCalls`, with the values that a helper has read. */
export function fiveCallsOf(event: JavaValue, name: string, y: number): void {
  handled++;
  event.setCancelled(name.length + y > 0);
}

/** How many events were handled since it was last asked. */
export function takeHandled(): number {
  const count = handled;
  handled = 0;
  return count;
}
