import { type CallTarget, overloadsNamed } from '../classes/signature.js';
import type { Temporary } from '../frame/operands.js';
import { Mode } from '../generated/numbers.js';
import { inferenceOf } from '../overloads/inference.js';
import { callConverting } from '../overloads/overload-set.js';
import { NO_BINDINGS } from '../reflection/generics.js';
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
  const [member, given] = overloads.resolve(args);
  const possible = inferenceOf(overloads.owner, member);
  const inference = possible?.needOf(receiver, given) === 'never' ? null : possible;
  const bindings = inference?.bindingsFor(receiver, given) ?? NO_BINDINGS;
  const values = inference?.typed(given, bindings) ?? given;
  const transfer = new Transfer(true);
  try {
    const mode = Mode.ASYNC | Mode.AS_TEMPORARY;
    const stage = callConverting(member, receiver, values, member.parameters, mode, transfer) as Temporary;
    const result = await settlementOf(stage);
    return inference ? inference.declaring(result, bindings) : result;
  } finally {
    transfer.finish();
  }
}
