// JavaScript has one copy of some state that belongs to a thread: the local frame, Node's async context and
// the arrays being joined. Threads take turns in any order, so whichever gets the turn first sets aside what the last
// one left, and puts back its own.
import type { JavaObject } from '../base/java-object.js';
import { frame } from '../frame/connection.js';
import { Header } from '../generated/numbers.js';
import { switchJoins } from './array-join.js';
import { AsyncContext, type AsyncScope } from './async-context.js';
import { switchLocalFrame } from './local-frame.js';
import { type StoreWrite, switchStoreWrites } from './resource-stores.js';

interface ThreadState {
  readonly localFrame: Set<JavaObject> | undefined;
  readonly joins: unknown[] | undefined;
  readonly storeWrites: StoreWrite[] | undefined;
  readonly asyncFrame: unknown;
}

const LOOP = 0;

/** The visitors that have lost the turn. The scopes of the event loop's thread are never moved. */
const setAside = new Map<number, { readonly state: ThreadState; readonly scopes: readonly AsyncScope[] }>();
let loopState: ThreadState | undefined;
let context: AsyncContext | undefined;
let current = LOOP;

/** Call wherever this thread may have just got the turn. Gives true if that begins its outermost callback. */
export function followThread(): boolean {
  return frame.ints[Header.THREAD] !== current && switchTo(frame.ints[Header.THREAD] as number);
}

/** The outermost callback of a thread other than the event loop's has ended. */
export function endVisit(): void {
  context?.lift(undefined);
  exchange(loopState);
  loopState = undefined;
  current = LOOP;
}

function switchTo(thread: number): boolean {
  context ??= AsyncContext.open();
  const returning = setAside.size === 0 ? undefined : setAside.get(thread);
  const state = exchange(thread === LOOP ? loopState : returning?.state);
  if (current === LOOP) {
    loopState = state;
  } else {
    const scopes: AsyncScope[] = [];
    context?.lift(scopes);
    setAside.set(current, { state, scopes });
  }
  current = thread;
  if (thread === LOOP) {
    loopState = undefined;
  } else if (returning === undefined) {
    context?.begin();
    return true;
  } else {
    setAside.delete(thread);
    context?.restore(returning.scopes);
  }
  return false;
}

function exchange(next: ThreadState | undefined): ThreadState {
  return {
    localFrame: switchLocalFrame(next?.localFrame),
    joins: switchJoins(next?.joins),
    storeWrites: switchStoreWrites(next?.storeWrites),
    asyncFrame: context?.swapFrame(next?.asyncFrame),
  };
}
