// Where Java's calls into JavaScript arrive.

import type { JavaObject } from '../base/java-object.js';
import { IllegalUseError } from '../errors/errors.js';
import { connect, frame } from '../frame/connection.js';
import type { Wire } from '../frame/operands.js';
import { write, writeObject } from '../frame/write.js';
import { Header, Tag } from '../generated/numbers.js';
import { collectIfDue } from '../objects/collector.js';
import { type Peer, peerAt } from '../objects/peer-table.js';
import type { Member } from '../reflection/member.js';
import { endVisit, followThread } from '../threads/follow.js';
import { switchLocalFrame } from '../threads/local-frame.js';
import { requireFit } from '../values/fit.js';
import { type ArrayLoan, returnLoans } from '../values/from-java.js';
import { toThrowable } from '../values/java-exception.js';
import { readOnlyObject, readValues } from '../values/read.js';
import { resultAsDeclared } from '../values/results.js';
import { Transfer } from '../values/to-java.js';

export function dispatch(): void {
  const peer = peerAt(frame.ints[Header.TARGET] as number) as Required<Peer>;
  // A void method's number comes as its complement.
  const number = frame.ints[Header.MODE] as number;
  const isVisitsStart = followThread();
  const outer = switchLocalFrame(undefined);
  try {
    const object = peer.plainFunction === undefined ? undefined : readOnlyObject();
    const result = object === undefined ? run(peer, number) : runPlain(peer, number, object);
    if (result === undefined) frame.ints[Header.END] = Tag.VOID;
    else write(Header.END, result.tag, result.value);
  } catch (error) {
    writeObject(Header.END + 2, toThrowable(error));
    frame.ints[Header.END] = Tag.THROWN;
  } finally {
    switchLocalFrame(outer);
    if (isVisitsStart) endVisit();
  }
}

function run(peer: Required<Peer>, number: number): Wire | undefined {
  const loans: ArrayLoan[] = [];
  try {
    const args = readValues(undefined, loans);
    collectIfDue();
    const result = peer.call(peer.methods[number < 0 ? ~number : number] as Member, args);
    return answer(peer, number, result, peer.wantsSelf ? (args[0] as JavaObject) : undefined);
  } finally {
    if (loans.length > 0) returnLoans(loans);
  }
}

/** The way of an event, which needs no array. */
function runPlain(peer: Required<Peer>, number: number, object: JavaObject): Wire | undefined {
  collectIfDue();
  const target = peer.plainFunction as (object: JavaObject) => unknown;
  return answer(peer, number, target(object));
}

function answer(peer: Required<Peer>, number: number, result: unknown, self?: JavaObject): Wire | undefined {
  if (result !== undefined && result instanceof Promise) requestDrain();
  return number < 0 ? undefined : convertResult(result, peer.methods[number] as Member, peer, self);
}

function convertResult(returned: unknown, method: Member, peer: Peer, self: JavaObject | undefined): Wire {
  const parameter = { type: method.returns };
  if (method.returns.name === 'void') return finished(returned, method);
  // `Void` has no value but null, whatever an arrow function's expression happened to be.
  if (method.returns.name === 'java.lang.Void') return { tag: Tag.NULL, value: null };
  const result = resultAsDeclared(returned, method, peer, self);
  requireFit(result, parameter, `The result of ${method.name}`);
  const transfer = new Transfer(false);
  try {
    return transfer.convert(result, parameter);
  } catch (error) {
    transfer.finish();
    throw error;
  }
}

/** Java asks for a void method's result when it must know that the work is done: see bbmc.runtime.Overseer. */
function finished(result: unknown, method: Member): Wire {
  if (result instanceof Promise) {
    // Nothing else tells a promise's state at once.
    const shown = process.getBuiltinModule('node:util').inspect(result, { depth: 0, colors: false });
    const state = /^[^{]*{\s*<(pending|rejected)>/.exec(shown)?.[1];
    if (state === 'rejected') throw new IllegalUseError(`${method.name} is async, and has failed.`);
    if (state) throw new IllegalUseError(`${method.name} must finish its work before it returns, so it cannot await.`);
  }
  return { tag: Tag.NULL, value: null };
}

/** On a hosted realm, has microtasks run as soon as the outermost callback returns, rather than at the next pump. */
export function requestDrain(): void {
  connect();
  frame.ints[Header.DRAIN] = 1;
}
