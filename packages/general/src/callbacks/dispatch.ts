// Where Java's calls into JavaScript arrive.
import { toThrowable } from '../errors/java-exception.js';
import { connect, ints } from '../frame/connection.js';
import { Header, Tag } from '../frame/layout.js';
import { readValues } from '../frame/read.js';
import { write, writeObject } from '../frame/write.js';
import { collectIfDue } from '../objects/collector.js';
import { switchLocalFrame } from '../objects/local-frames.js';
import type { Member } from '../overloads/member.js';
import { requireFit } from '../values/fit.js';
import { type ArrayLoan, returnLoans } from '../values/from-java.js';
import { Transfer, type Wire } from '../values/to-java.js';
import { type Peer, peerAt } from './peers.js';

const NOTHING: Wire = { tag: Tag.VOID, value: undefined };

export function dispatch(): void {
  const peer = peerAt(ints[Header.TARGET] as number) as Required<Peer>;
  const method = peer.methods[ints[Header.MODE] as number] as Member;
  const frame = switchLocalFrame(undefined);
  try {
    const result = run(peer, method);
    if (result === NOTHING) ints[Header.END] = Tag.VOID;
    else write(Header.END, result.tag, result.value);
  } catch (error) {
    writeObject(Header.END + 2, toThrowable(error));
    ints[Header.END] = Tag.THROWN;
  } finally {
    switchLocalFrame(frame);
  }
}

function run(peer: Required<Peer>, method: Member): Wire {
  const loans: ArrayLoan[] = [];
  try {
    const args = readValues(undefined, loans);
    collectIfDue();
    const result = peer.call(method, args);
    if (result !== undefined && result instanceof Promise) requestDrain();
    return method.returns.name === 'void' ? NOTHING : convertResult(result, method);
  } finally {
    if (loans.length > 0) returnLoans(loans);
  }
}

function convertResult(result: unknown, method: Member): Wire {
  const parameter = { type: method.returns };
  // `Void` has no value but null, whatever an arrow function's expression happened to be.
  if (method.returns.name === 'java.lang.Void') return { tag: Tag.NULL, value: null };
  requireFit(result, parameter, `The result of ${method.name}`);
  const transfer = new Transfer(false);
  try {
    return transfer.convert(result, parameter);
  } catch (error) {
    transfer.finish();
    throw error;
  }
}

/** On a hosted realm, has microtasks run as soon as the outermost callback returns, rather than at the next pump. */
export function requestDrain(): void {
  connect();
  ints[Header.DRAIN] = 1;
}
