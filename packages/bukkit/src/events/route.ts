import { implement, type JavaClass, type JavaObject } from '@bbmc/general';
import { compileDelivery, compileFilter, confined, toThrown } from '@bbmc/general/internal';
import type { Event, EventExecutor, Listener } from '#api';
import { ownClass } from '../server/own-classes.js';
import { firesOnAnyThread } from './threads.js';

/** The options `when` and `read`, as they were given. */
export interface Chains {
  readonly when?: unknown;
  readonly read?: unknown;
}

/** The Java object that takes a class's events to `handle`. What a getter of an option throws goes to `onFault`. */
export function routeTo<E extends Event>(
  type: JavaClass,
  handle: (event: E, values?: unknown) => void,
  { when, read }: Chains,
  onFault: (error: unknown, option: string) => void,
): Listener & EventExecutor & { close(): void } {
  const EventRoute = ownClass('EventRoute');
  const callback: (type: JavaClass, method: object) => JavaObject = firesOnAnyThread(type) ? implement : confined;
  const faultsOf = (option: string) =>
    callback('java.util.function.Consumer', (thrown: JavaObject) => onFault(toThrown(thrown), `the ${option} option`));
  const filter = when === undefined ? null : compileFilter(type, when, faultsOf('when'));
  const handler =
    read === undefined
      ? callback(EventRoute.Handler, handle)
      : EventRoute.through(compileDelivery(type, read, handle, { implement: callback, onFault: faultsOf('read') }));
  return new EventRoute(type.class, filter, handler);
}
