// Node keeps one stack of async scopes for each environment, and ends the process if they close out of order.
// AsyncLocalStorage keeps its stores on the innermost scope's resource or, from Node 24 on, in a frame of V8's.
import { internalBinding } from './node-internals.js';

export interface AsyncScope {
  readonly id: number;
  readonly trigger: number;
  readonly resource: object;
}

interface AsyncWrap {
  readonly async_hook_fields: Uint32Array;
  readonly async_id_fields: Float64Array;
  /** For each scope, the two ids that were current under it. Node replaces it with a longer one when it is full. */
  readonly async_ids_stack: Float64Array;
  /** A scope that was opened from C++ has its resource there. */
  readonly execution_async_resources: (object | undefined)[];
  readonly constants: Record<'kStackLength' | 'kExecutionAsyncId' | 'kTriggerAsyncId', number>;
  executionAsyncResource(index: number): object;
  pushAsyncContext(id: number, trigger: number): void;
  popAsyncContext(id: number): void;
}

interface AsyncFrames {
  getContinuationPreservedEmbedderData(): unknown;
  setContinuationPreservedEmbedderData(frame: unknown): void;
}

/** Node's stack of scopes. That of the event loop's thread stays at the bottom, and one visitor's at a time are on it. */
export class AsyncContext {
  readonly #wrap: AsyncWrap;
  readonly #frames = internalBinding<AsyncFrames>('async_context_frame');
  readonly #fields: Uint32Array;
  readonly #ids: Float64Array;
  readonly #resources: (object | undefined)[];
  readonly #depth: number;
  readonly #id: number;
  readonly #trigger: number;
  /** How many scopes are under the visitor's. */
  #floor = 0;

  /** Undefined if Node's internals cannot be reached. */
  static open(): AsyncContext | undefined {
    const wrap = internalBinding<AsyncWrap>('async_wrap');
    return wrap && new AsyncContext(wrap);
  }

  private constructor(wrap: AsyncWrap) {
    this.#wrap = wrap;
    this.#fields = wrap.async_hook_fields;
    this.#ids = wrap.async_id_fields;
    this.#resources = wrap.execution_async_resources;
    this.#depth = wrap.constants.kStackLength;
    this.#id = wrap.constants.kExecutionAsyncId;
    this.#trigger = wrap.constants.kTriggerAsyncId;
  }

  /** A callback starts with a resource of its own, and with the ids of code that nothing asynchronous has called. */
  begin(): void {
    this.#floor = this.#fields[this.#depth] as number;
    this.#push(0, 0, {});
  }

  /** Takes the visitor's scopes off, and adds them to a list from the innermost. */
  lift(into: AsyncScope[] | undefined): void {
    for (let index = (this.#fields[this.#depth] as number) - 1; index >= this.#floor; index--) {
      const id = this.#ids[this.#id] as number;
      const resource = this.#resources[index];
      into?.push({
        id,
        trigger: this.#ids[this.#trigger] as number,
        resource: resource ?? this.#wrap.executionAsyncResource(index),
      });
      if (resource === undefined) this.#wrap.popAsyncContext(id);
      else this.#pop(index);
    }
  }

  restore(scopes: readonly AsyncScope[]): void {
    this.#floor = this.#fields[this.#depth] as number;
    for (const { id, trigger, resource } of scopes.toReversed()) this.#push(id, trigger, resource);
  }

  /** Gives the frame that was current. */
  swapFrame(next: unknown): unknown {
    const last = this.#frames?.getContinuationPreservedEmbedderData();
    if (last !== next) this.#frames?.setContinuationPreservedEmbedderData(next);
    return last;
  }

  // These two spare each callback two calls into C++, which would make it half as slow again.
  #push(id: number, trigger: number, resource: object): void {
    const index = this.#fields[this.#depth] as number;
    const under = this.#wrap.async_ids_stack;
    this.#resources[index] = resource;
    if (2 * index >= under.length) {
      this.#wrap.pushAsyncContext(id, trigger);
      return;
    }
    under[2 * index] = this.#ids[this.#id] as number;
    under[2 * index + 1] = this.#ids[this.#trigger] as number;
    this.#select(index + 1, id, trigger);
  }

  #pop(index: number): void {
    const under = this.#wrap.async_ids_stack;
    while (this.#resources.length > index) this.#resources.pop();
    this.#select(index, under[2 * index] as number, under[2 * index + 1] as number);
  }

  #select(depth: number, id: number, trigger: number): void {
    this.#fields[this.#depth] = depth;
    this.#ids[this.#id] = id;
    this.#ids[this.#trigger] = trigger;
  }
}
