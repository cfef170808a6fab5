import type { GetterFilter } from '@bbmc/general';
import type { Checked } from '@bbmc/general/internal';
import type { Event } from '#api';

/** An event's class, such as `BlockBreakEvent`. */
export interface EventClass<E extends Event = Event> {
  readonly className: string;
  readonly prototype: E;
}

/** Handlers run from `lowest` to `monitor`, so a higher priority has the last word. `monitor` should only watch. */
export type Priority = 'lowest' | 'low' | 'normal' | 'high' | 'highest' | 'monitor';

/** How a handler listens: the options of `plugin.on`. */
export interface ListenOptions {
  /** `normal` unless given. */
  priority?: Priority;
  /** Skips events that an earlier handler has cancelled. */
  ignoreCancelled?: boolean;
  /** Unsubscribes after the first event. */
  once?: boolean;
  /** Unsubscribes when it aborts. */
  signal?: AbortSignal;
}

/** The options that are written with an event's getters. `S` is what is read. */
export interface GetterOptions<E, S> {
  /** Skips the events that do not match, as in `{ block: { type: Material.SAND } }`. It runs in Java. */
  when?: NoInfer<GetterFilter<E>>;
  /** Getters whose values the handler gets as its second argument, as in `{ to: { x: true, z: true } }`. */
  read?: S & NoInfer<Checked<E, S>>;
}

/** Which event `plugin.next` waits for. */
export interface NextOptions<E> extends Omit<ListenOptions, 'once'>, Pick<GetterOptions<E, unknown>, 'when'> {
  /** Waits for an event for which this is true. */
  filter?(event: E): boolean;
}

/** Ends a subscription. Calling it again does nothing. */
export type Unsubscribe = () => void;
