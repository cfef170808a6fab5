// JavaScript has one copy of some state that belongs to a thread: the local frame, Node's async context and
// the arrays being joined. Threads take turns in any order, so whichever gets the turn first sets aside what the last
// one left, and puts back its own.
import { frame } from '../frame/connection.js';
import { Header } from '../frame/layout.js';
import type { JavaObject } from '../objects/java-object.js';
import { switchLocalFrame } from '../objects/local-frames.js';
import { switchJoins } from './array-join.js';
import { type AsyncScope, liftScopes, newScopes, pushScopes, swapAsyncFrame } from './async-context.js';
import { type StoreWrite, switchStoreWrites } from './resource-stores.js';

interface ThreadState {
  readonly localFrame: Set<JavaObject> | undefined;
  readonly joins: unknown[] | undefined;
  readonly storeWrites: StoreWrite[] | undefined;
  readonly asyncFrame: unknown;
  /** The scopes of the event loop's thread stay where they are, under those of any visitor. */
  readonly scopes: readonly AsyncScope[] | undefined;
}

const LOOP = 0;

const setAside = new Map<number, ThreadState>();
let loopState: ThreadState | undefined;
let current = LOOP;

/** Call wherever this thread may have just got the turn. Gives true if that begins its outermost callback. */
export function followThread(): boolean {
  return frame.ints[Header.THREAD] !== current && switchTo(frame.ints[Header.THREAD] as number, true);
}

/** The outermost callback of a thread other than the event loop's has ended. */
export function endVisit(): void {
  switchTo(LOOP, false);
}

function switchTo(thread: number, keep: boolean): boolean {
  const next = thread === LOOP ? loopState : setAside.get(thread);
  const last: ThreadState = {
    scopes: current === LOOP ? undefined : liftScopes(),
    localFrame: switchLocalFrame(next?.localFrame),
    joins: switchJoins(next?.joins),
    storeWrites: switchStoreWrites(next?.storeWrites),
    asyncFrame: swapAsyncFrame(next?.asyncFrame),
  };
  if (current === LOOP) loopState = last;
  else if (keep) setAside.set(current, last);
  current = thread;
  if (thread === LOOP) loopState = undefined;
  else pushScopes(next?.scopes ?? newScopes());
  if (next !== undefined && thread !== LOOP) setAside.delete(thread);
  return next === undefined;
}
