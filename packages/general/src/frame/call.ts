import { callMode } from '../callbacks/sharing.js';
import type { JavaType } from '../classes/java-type.js';
import type { JavaObject } from '../objects/java-object.js';
import { followThread } from '../threads/follow.js';
import type { Budget } from '../values/limits.js';
import type { Wire } from '../values/to-java.js';
import { connect, frame } from './connection.js';
import { Header, Mode } from './layout.js';
import { readResult, readResults } from './read.js';
import type { Borrowed, Temporary } from './temporary.js';
import { operandTag, write } from './write.js';

/** What the runtime's own operations take. Operations.java lists them. */
export type Operand = string | number | boolean | null | JavaObject | JavaType | Temporary | Borrowed;

const OPERATION = -1;

/** Calls a member with the values that are in the frame. */
export function invoke(invoker: number, count: number, mode: Mode): unknown {
  send(invoker, count, mode | callMode());
  return readResult();
}

function send(target: number, count: number, mode: Mode): void {
  frame.ints[Header.TARGET] = target;
  frame.ints[Header.MODE] = mode;
  frame.ints[Header.COUNT] = count;
  if ((mode & Mode.RELEASING) === 0) frame.call();
  else frame.callReleasing();
  followThread();
}

function sendOperation(mode: Mode, operands: readonly Operand[], rest: readonly Wire[] = []): void {
  connect();
  let at: number = Header.END;
  for (const operand of operands) at = write(at, operandTag(operand), operand);
  for (const { tag, value } of rest) at = write(at, tag, value);
  send(OPERATION, operands.length + rest.length, mode);
}

/** Operations keep V8's lock, so no other thread sees the bridge's own bookkeeping half done. */
export function operation(...operands: [name: string, ...Operand[]]): unknown {
  return operationAs(Mode.PLAIN, ...operands);
}

export function operationAs(mode: Mode, ...operands: [name: string, ...Operand[]]): unknown {
  sendOperation(mode, operands);
  return readResult();
}

/** An operation whose last operands are converted values. */
export function operationWith(mode: Mode, operands: readonly Operand[], rest: readonly Wire[]): unknown {
  sendOperation(mode, operands, rest);
  return readResult();
}

export function operationValues(...operands: [name: string, ...Operand[]]): unknown[] {
  sendOperation(Mode.PLAIN, operands);
  return readResults();
}

/** As many of an object array's elements, from an index, as the frame holds. */
export function unpack(array: Borrowed, from: number, budget: Budget): unknown[] {
  sendOperation(Mode.PLAIN, ['unpack', array, from]);
  return readResults(budget);
}

/** One of the descriptions in Operations.java. */
export function describe<T>(aspect: string, ...operands: Operand[]): T {
  return JSON.parse(operation('describe', aspect, ...operands) as string).value;
}
