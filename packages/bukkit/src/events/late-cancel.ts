import { Cancellable, type Event } from '#api';
import type { Lifetime } from '../plugin/lifetime.js';
import { ownClass } from '../server/own-classes.js';

const warnedPlaces = new Set<string>();

/** For an event whose handler goes on after an `await`: cancelling it once it is over warns, once for each place. */
export function warnOfLateCancel(life: Lifetime, event: Event): void {
  if (!(event instanceof Cancellable)) return;
  const EventRoute = ownClass('EventRoute');
  EventRoute.track(event);
  if (Object.hasOwn(event, 'setCancelled')) return;

  const original = event.setCancelled;
  function setCancelled(this: Event & Cancellable, cancel: boolean): void {
    if (EventRoute.isRunning(this)) {
      original.call(this, cancel);
      return;
    }
    const trace = { stack: '' };
    Error.captureStackTrace(trace, setCancelled);
    const place = trace.stack.split('\n')[1]?.trim() ?? '';
    if (warnedPlaces.has(place)) return;
    warnedPlaces.add(place);
    life.plugin
      .getLogger()
      .warning(
        `setCancelled(${cancel}) did nothing, because this ${this.getEventName()} is already over. The server does ` +
          `not wait for an async handler: decide before the first await.\n    ${place}`,
      );
  }
  // On this one wrapper and not on its prototype, so that other events keep the direct call.
  Object.defineProperty(event, 'setCancelled', { value: setCancelled, configurable: true });
}
