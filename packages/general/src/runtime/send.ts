// Has Java run what is in the frame. The operations themselves are generated, from the table in tools/protocol.

import { TYPE } from '../base/symbols.js';
import { connect, frame } from '../frame/connection.js';
import { Borrowed, type Reference, Temporary, TypeNumber, type Wire } from '../frame/operands.js';
import { write } from '../frame/write.js';
import { Header, Mode, Tag } from '../generated/numbers.js';
import { followThread } from '../threads/follow.js';

type Operand = string | number | boolean | Reference | Wire;

/** Reads the results that are more than a number or a short string. set-up.ts fills it in. */
interface Readers {
  result(): unknown;
  results(): unknown[];
}

export const readers = {} as Readers;

export function send(target: number, count: number, mode: Mode): void {
  frame.ints[Header.TARGET] = target;
  frame.ints[Header.MODE] = mode;
  frame.ints[Header.COUNT] = count;
  if ((mode & Mode.RELEASING) === 0) frame.call();
  else callReleasing();
}

function callReleasing(): void {
  frame.callReleasing();
  followThread();
}

export function sendOperation(operation: number, mode: Mode, operands: readonly Operand[]): void {
  connect();
  let at: number = Header.END;
  for (const operand of operands) at = writeOperand(at, operand);
  send(~operation, operands.length, mode);
}

/** What the operation threw is thrown. */
export function readOperation(): unknown {
  return readers.result();
}

export function readOperationValues(): unknown[] {
  return readers.results();
}

function writeOperand(at: number, operand: Operand): number {
  if (typeof operand === 'string') return write(at, Tag.STRING, operand);
  if (typeof operand === 'number') return write(at, Tag.INT, operand);
  if (typeof operand === 'boolean') return write(at, Tag.BOOLEAN, operand);
  if (operand === null) return write(at, Tag.NULL, operand);
  // Not isJavaObject, which V8 compiles for the shapes that it has seen, and which is in the path of a field's access.
  if (TYPE in operand || operand instanceof Borrowed) return write(at, Tag.OBJECT, operand);
  if (operand instanceof Temporary) return write(at, Tag.TEMPORARY, operand);
  return operand instanceof TypeNumber ? write(at, Tag.CLASS, operand) : write(at, operand.tag, operand.value);
}
