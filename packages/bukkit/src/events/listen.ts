import { requestDrain } from '@bbmc/general/internal';
import { Bukkit, Event, EventPriority, HandlerList } from '#api';
import { PluginDefinitionError } from '../errors.js';
import type { Lifetime } from '../plugin/lifetime.js';
import { warnOfLateCancel } from './late-cancel.js';
import { type Chains, routeTo } from './route.js';
import type { EventClass, ListenOptions, NextOptions, Priority, Unsubscribe } from './types.js';

type Handler<E> = (event: E, values?: unknown) => unknown;

const priorities: readonly Priority[] = ['lowest', 'low', 'normal', 'high', 'highest', 'monitor'];

export function listen<E extends Event>(
  life: Lifetime,
  type: EventClass<E>,
  handler: Handler<E>,
  { priority = 'normal', ignoreCancelled = false, once = false, signal, when, read }: ListenOptions & Chains = {},
): Unsubscribe {
  life.assertRunning('listen to events');
  const javaClass = checkedClass(type);
  const name = type.className.replace(/.*\./, '');
  if (typeof handler !== 'function') throw new PluginDefinitionError(`The handler of ${name} must be a function.`);
  if (!priorities.includes(priority)) {
    throw new PluginDefinitionError(`${String(priority)} is not a priority. Use one of ${priorities.join(', ')}.`);
  }
  if (signal?.aborted) return () => {};

  const place = `${/^[AEIOU]/.test(name) ? 'an' : 'a'} ${name} handler`;
  const fail = (error: unknown) => life.report(error, place);
  let spent = false;
  const firstOnly: Handler<E> = (...args) => {
    // Another thread may have passed the route's own check and be waiting to enter.
    if (spent) return undefined;
    spent = true;
    unsubscribe();
    return handler(...args);
  };
  const target = once ? firstOnly : handler;
  // Every event passes through here, so a handler that returns nothing costs no call and no allocation.
  const handle = (event: E, values?: unknown) => {
    try {
      const result = values === undefined ? target(event) : target(event, values);
      if (result !== undefined && result instanceof Promise) {
        result.catch(fail);
        warnOfLateCancel(life, event);
        requestDrain();
      }
    } catch (error) {
      fail(error);
    }
  };

  const route = routeTo(type, handle, { when, read }, (error, option) => life.report(error, `${option} of ${place}`));
  const order = EventPriority.valueOf(priority.toUpperCase());
  Bukkit.getPluginManager().registerEvent(javaClass, route, order, route, life.plugin, ignoreCancelled);
  const unsubscribe = life.own(() => {
    route.close();
    HandlerList.unregisterAll(route);
    signal?.removeEventListener('abort', unsubscribe);
  });
  signal?.addEventListener('abort', unsubscribe);
  return unsubscribe;
}

export function nextEvent<E extends Event>(
  life: Lifetime,
  type: EventClass<E>,
  { filter, ...options }: NextOptions<E> = {},
): Promise<E> {
  const { signal } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = () => reject(signal?.reason);
    const end = () => {
      unsubscribe();
      signal?.removeEventListener('abort', abort);
    };
    const handler = (event: E) => {
      try {
        if (filter && !filter(event)) return undefined;
        resolve(event);
      } catch (error) {
        reject(error);
      }
      end();
      // The code that waits goes on as an async handler's does.
      return Promise.resolve();
    };
    const unsubscribe = listen(life, type, handler, options);
    signal?.addEventListener('abort', abort);
  });
}

function checkedClass(type: EventClass) {
  const javaClass = typeof type === 'function' ? (type as typeof Event).class : undefined;
  if (!javaClass || !Event.class.isAssignableFrom(javaClass)) {
    const given = typeof type === 'function' ? ((type as EventClass).className ?? 'a function') : JSON.stringify(type);
    throw new PluginDefinitionError(`${given} is not an event class. Pass one such as BlockBreakEvent.`);
  }
  if (typeof (type as { getHandlerList?: unknown }).getHandlerList !== 'function') {
    throw new PluginDefinitionError(
      `${type.className} has no handler list, so the server cannot deliver it. ` +
        'Listen to one of its subclasses, or make an event of your own with defineEvent.',
    );
  }
  return javaClass;
}
