import { type CallTarget, overloadsNamed } from '../classes/signature.js';
import type { Temporary } from '../frame/operands.js';
import { Mode } from '../generated/numbers.js';
import { callConverting } from '../overloads/overload-set.js';
import type { ResultOf } from '../types/implementations.js';
import { Transfer } from '../values/to-java.js';
import { settlementOf } from './stages.js';

/**
 * Makes a call on a Java thread of its own, and resolves with its result. `method` is a name, `new`, or one overload as
 * for `signature`. Nothing limits how many run at once, and libuv's pool is not used.
 */
export function callAsync<T extends CallTarget, Name extends string>(
  target: T,
  method: Name,
  ...args: unknown[]
): Promise<ResultOf<T, Name>>;
export async function callAsync(target: CallTarget, method: string, ...args: unknown[]): Promise<unknown> {
  const [overloads, receiver] = overloadsNamed(target, method);
  const [member, values] = overloads.resolve(args);
  const transfer = new Transfer(true);
  try {
    const mode = Mode.ASYNC | Mode.AS_TEMPORARY;
    return await settlementOf(callConverting(member, receiver, values, member.parameters, mode, transfer) as Temporary);
  } finally {
    transfer.finish();
  }
}
