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

let bindings: { wrap: AsyncWrap | undefined; frames: AsyncFrames | undefined } | undefined;
/** How many scopes the event loop's thread has open under those of the visitor. */
let floor = 0;

function node(): NonNullable<typeof bindings> {
  bindings ??= { wrap: internalBinding('async_wrap'), frames: internalBinding('async_context_frame') };
  return bindings;
}

/** What a callback starts with: a resource of its own, and the ids of code that nothing asynchronous has called. */
export function newScopes(): AsyncScope[] {
  return [{ id: 0, trigger: 0, resource: {} }];
}

/** The scopes are listed from the innermost. */
export function pushScopes(scopes: readonly AsyncScope[]): void {
  const { wrap } = node();
  if (wrap === undefined) return;
  floor = depthIn(wrap);
  for (let i = scopes.length - 1; i >= 0; i--) {
    const { id, trigger, resource } = scopes[i] as AsyncScope;
    wrap.execution_async_resources[depthIn(wrap)] = resource;
    wrap.pushAsyncContext(id, trigger);
  }
}

/** Takes off what `pushScopes` put on, and all that has been opened since. */
export function liftScopes(): AsyncScope[] {
  const { wrap } = node();
  const scopes: AsyncScope[] = [];
  if (wrap === undefined) return scopes;
  const { async_id_fields: ids, execution_async_resources: resources, constants } = wrap;
  for (let index = depthIn(wrap) - 1; index >= floor; index--) {
    const id = ids[constants.kExecutionAsyncId] as number;
    const trigger = ids[constants.kTriggerAsyncId] as number;
    scopes.push({ id, trigger, resource: resources[index] ?? wrap.executionAsyncResource(index) });
    // Node would otherwise shorten the list from C++, which takes several times as long.
    while (resources.length > index) resources.pop();
    wrap.popAsyncContext(id);
  }
  return scopes;
}

/** Gives the frame that was current. */
export function swapAsyncFrame(next: unknown): unknown {
  const { frames } = node();
  const last = frames?.getContinuationPreservedEmbedderData();
  if (last !== next) frames?.setContinuationPreservedEmbedderData(next);
  return last;
}

function depthIn(wrap: AsyncWrap): number {
  return wrap.async_hook_fields[wrap.constants.kStackLength] as number;
}
