import { AmbiguousOverloadError, NoMatchingOverloadError } from '../errors/errors.js';
import { isVarargs, type Member, parameterList } from '../reflection/member.js';
import { typeLabel } from '../values/describe.js';
import { explainMisfit, Fit, fit } from '../values/fit.js';
import { type Candidate, choose, parameterAt, takesCount } from './choose.js';
import type { OverloadSet } from './overload-set.js';

/** The error for a call that has no best overload. `tied` are those that it could not choose between. */
export function overloadError(set: OverloadSet, args: readonly unknown[], tied: readonly Candidate[]): Error {
  const { owner, name, members } = set;
  const label = name === '<init>' ? `new ${owner.simpleName}` : `${owner.simpleName}.${name}`;
  const given = `(${args.map(typeLabel).join(', ')})`;
  const listed = tied.length > 0 ? tied.map(({ member }) => member) : members;
  const candidates = listed.map(parameterList).sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const problem = { className: owner.name, member: name, candidates };
  if (tied.length > 0) {
    const message = `${label}${given} is ambiguous.\n  It matches: ${candidates.join(', ')}`;
    return new AmbiguousOverloadError(`${message}\n  Choose one with cast() or signature().`, problem);
  }
  const message = `${label} does not take ${given}.\n  It takes: ${candidates.join(', ')}`;
  return new NoMatchingOverloadError(`${message}${reason(members, args)}`, problem);
}

/** Which argument is at fault, when one overload alone has the right number of parameters or would take whole numbers. */
function reason(members: readonly Member[], args: readonly unknown[]): string {
  const rounded = choose(
    members,
    args.map((arg) => (typeof arg === 'number' ? Math.floor(arg) : arg)),
  );
  const [member, another] = rounded[0]
    ? [rounded[0].member]
    : members.filter((candidate) => takesCount(candidate, args.length, isVarargs(candidate)));
  if (!member || another) return '';
  const parameters = args.map((_, i) => parameterAt(member, i, isVarargs(member)));
  for (const [i, parameter] of parameters.entries()) {
    if (fit(args[i], parameter) === Fit.NONE) return `\n  Argument ${i + 1}: ${explainMisfit(args[i], parameter)}.`;
  }
  return '';
}
