// What is tried when no overload takes the arguments as they are, so that it costs other calls nothing.

import type { JavaType } from '../reflection/java-type.js';
import type { Member } from '../reflection/member.js';
import { bigIntegerArguments } from '../values/counterparts.js';
import { drain, isOtherIterable, takesIterables } from '../values/iterables.js';
import { type Candidate, choose, parameterAt, takesCount } from './choose.js';

/** Other arguments that mean the same, and the overloads for them. */
export function lastResort(
  owner: JavaType,
  members: readonly Member[],
  args: readonly unknown[],
): [best: Candidate[], args: readonly unknown[]] | undefined {
  const [first] = args;
  if (
    owner.name === 'java.math.BigInteger' &&
    members[0]?.name === '<init>' &&
    args.length === 1 &&
    typeof first === 'bigint'
  ) {
    const parts = bigIntegerArguments(first);
    return [choose(members, parts), parts];
  }
  if (!args.some(isOtherIterable)) return undefined;
  const takesAt = (member: Member, i: number) =>
    [false, true].some(
      (spreads) => takesCount(member, args.length, spreads) && takesIterables(parameterAt(member, i, spreads).type),
    );
  // A typed array or a Map may be there for a parameter that takes it as it is.
  const copied = [...args.keys()].filter(
    (i) => isOtherIterable(args[i]) && members.some((member) => takesAt(member, i)),
  );
  const takers = members.filter((member) => copied.every((i) => takesAt(member, i)));
  if (copied.length === 0 || takers.length === 0) return undefined;
  const arrays = args.map((arg, i) => (copied.includes(i) ? drain(arg as Iterable<unknown>) : arg));
  return [choose(takers, arrays), arrays];
}
