// Before Node 24, `AsyncLocalStorage.run` writes its store on the current resource until it returns. Threads can be in
// the scope of one resource at once, as with a function from `AsyncResource.bind`. So each thread's writes are noted,
// and are undone for as long as it has lost the turn.
import type { AsyncLocalStorage } from 'node:async_hooks';

export interface StoreWrite {
  readonly resource: Record<symbol, unknown>;
  readonly key: symbol;
  /** What the resource had before or, while the write is undone, what was written. */
  other: unknown;
}

type Storage = AsyncLocalStorage<unknown> & { readonly kResourceStore: symbol };

let writes: StoreWrite[] | undefined;
let watching = false;

/** Undoes the writes that were current and gives them, and makes the next ones again. */
export function switchStoreWrites(next: StoreWrite[] | undefined): StoreWrite[] | undefined {
  if (!watching) watchRuns();
  const last = writes;
  last?.toReversed().forEach(exchange);
  next?.forEach(exchange);
  writes = next;
  return last;
}

function exchange(write: StoreWrite): void {
  [write.other, write.resource[write.key]] = [write.resource[write.key], write.other];
}

function watchRuns(): void {
  watching = true;
  const { AsyncLocalStorage, executionAsyncResource } = process.getBuiltinModule('node:async_hooks');
  const { prototype } = AsyncLocalStorage;
  if (!('_propagate' in prototype)) return;
  const ownRun = prototype.run;
  function run(this: Storage, ...args: unknown[]): unknown {
    const resource = executionAsyncResource() as StoreWrite['resource'];
    writes ??= [];
    const open = writes;
    open.push({ resource, key: this.kResourceStore, other: resource[this.kResourceStore] });
    try {
      return Reflect.apply(ownRun, this, args);
    } finally {
      open.pop();
    }
  }
  Reflect.defineProperty(prototype, 'run', { value: run });
}
