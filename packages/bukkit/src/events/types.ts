import type { Event } from '#api';

/** An event's class, such as `BlockBreakEvent`. */
export interface EventClass<E extends Event = Event> {
  readonly className: string;
  readonly prototype: E;
}

/** Handlers run from `lowest` to `monitor`, so a higher priority has the last word. `monitor` should only watch. */
export type Priority = 'lowest' | 'low' | 'normal' | 'high' | 'highest' | 'monitor';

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

export interface NextOptions<E> extends Omit<ListenOptions, 'once'> {
  /** Waits for an event for which this is true. */
  filter?(event: E): boolean;
}

/** Ends a subscription. Calling it again does nothing. */
export type Unsubscribe = () => void;
