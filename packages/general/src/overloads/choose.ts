// Overload resolution as in the Java Language Specification, 15.12.2, followed by phases for what only JavaScript needs.
// When nothing else applies, a number may narrow, since it has no declared type, and then a bigint or a Date is converted.

import { types } from 'node:util';
import { isJavaClass, isJavaObject } from '../base/java-object.js';
import type { JavaType } from '../reflection/java-type.js';
import { functionalOf, isVarargs, type Member, type Parameter } from '../reflection/member.js';
import { LONG, widens } from '../reflection/primitives.js';
import { containerRank } from '../values/containers.js';
import { Fit, fit } from '../values/fit.js';
import { JavaPrimitive } from '../values/typed-values.js';

export interface Candidate {
  readonly member: Member;
  /** The last arguments go into its variable-arity array. */
  readonly spreads: boolean;
  readonly fits: readonly Fit[];
}

const phases: readonly [spreads: boolean, worst: Fit][] = [
  [false, Fit.STRICT],
  [false, Fit.BOXING],
  [true, Fit.BOXING],
  [false, Fit.LENIENT],
  [true, Fit.LENIENT],
  [false, Fit.CONVERTED],
  [true, Fit.CONVERTED],
];

/** The most specific of the members that apply: one, none, or several if the call is ambiguous. */
export function choose(members: readonly Member[], args: readonly unknown[]): Candidate[] {
  const best = mostSpecific(members, args);
  return members.length > 1 && args.some(isWholeBeyondInt) ? (preferringLong(members, args, best) ?? best) : best;
}

function isWholeBeyondInt(value: unknown): value is number {
  return Number.isSafeInteger(value) && ((value as number) | 0) !== value;
}

/** Such a number would be a `long` in Java source. The result must stay a `number`, so the return type may not change. */
function preferringLong(
  members: readonly Member[],
  args: readonly unknown[],
  [usual, tied]: Candidate[],
): Candidate[] | undefined {
  if (!usual || tied) return undefined;
  const takes = (candidate: Candidate, i: number) => parameterAt(candidate.member, i, candidate.spreads).type.primitive;
  const rivals = members.filter(({ returns }) => returns === usual.member.returns);
  const found = mostSpecific(
    rivals,
    args.map((arg) => (isWholeBeyondInt(arg) ? new JavaPrimitive('long', arg) : arg)),
  );
  const [other] = found;
  if (!other || found.length > 1) return undefined;
  const changed = [...args.keys()].filter((i) => isWholeBeyondInt(args[i]) && takes(other, i) !== takes(usual, i));
  return changed.length > 0 && changed.every((i) => takes(other, i) === LONG) ? found : undefined;
}

function mostSpecific(members: readonly Member[], args: readonly unknown[]): Candidate[] {
  const fixed = candidates(members, args, false);
  let spreading: Candidate[] | undefined;
  for (const [spreads, worst] of phases) {
    if (spreads) spreading ??= candidates(members, args, true);
    const applicable = (spreading && spreads ? spreading : fixed).filter(({ fits }) => fits.every((f) => f <= worst));
    if (applicable.length === 0) continue;
    const atLeast = (a: Candidate, b: Candidate): boolean => isAsSpecific(a, b, args, worst >= Fit.LENIENT);
    return applicable.filter((a) => applicable.every((b) => a === b || !atLeast(b, a) || atLeast(a, b)));
  }
  return [];
}

export function takesCount(member: Member, count: number, spreads: boolean): boolean {
  return spreads ? isVarargs(member) && count >= member.parameters.length - 1 : count === member.parameters.length;
}

export function parameterAt({ parameters }: Member, index: number, spreads: boolean): Parameter {
  if (!spreads || index < parameters.length - 1) return parameters[index] as Parameter;
  return { type: parameters.at(-1)?.type.component as JavaType };
}

function candidates(members: readonly Member[], args: readonly unknown[], spreads: boolean): Candidate[] {
  return members
    .filter((member) => takesCount(member, args.length, spreads))
    .map((member) => ({ member, spreads, fits: args.map((arg, i) => fit(arg, parameterAt(member, i, spreads))) }));
}

function isAsSpecific(a: Candidate, b: Candidate, args: readonly unknown[], lenient: boolean): boolean {
  const count = Math.max(args.length, a.member.parameters.length, b.member.parameters.length);
  for (let i = 0; i < count; i++) {
    const mine = parameterAt(a.member, i, a.spreads).type;
    const theirs = parameterAt(b.member, i, b.spreads).type;
    if (mine === theirs) continue;
    const gap = lenient ? (a.fits[i] ?? 0) - (b.fits[i] ?? 0) : 0;
    if (!(gap === 0 ? isBetterFor(args[i], mine, theirs, a.fits[i] === Fit.LENIENT) : gap < 0)) return false;
  }
  return true;
}

function isBetterFor(value: unknown, mine: JavaType, theirs: JavaType, narrowed: boolean): boolean {
  if (typeof value === 'function' && !isJavaClass(value)) {
    const [a, b] = [functionalOf(mine), functionalOf(theirs)];
    const gap =
      a && b ? Math.abs(a.parameters.length - value.length) - Math.abs(b.parameters.length - value.length) : 0;
    if (gap !== 0) return gap < 0;
    // As javac does for a lambda whose body is an expression.
    if (a && b && a.returns !== b.returns && b.returns.name === 'void') return true;
  } else if (types.isDate(value)) {
    if (mine.name === 'java.util.Date' || theirs.name === 'java.util.Date') return theirs.name === 'java.util.Date';
  } else if (typeof value === 'object' && value !== null && !isJavaObject(value)) {
    const gap = (containerRank(value, mine) ?? 0) - (containerRank(value, theirs) ?? 0);
    if (gap !== 0) return gap < 0;
    if (Array.isArray(value) && mine.component && theirs.component) {
      return isBetterFor(value[0], mine.component, theirs.component, narrowed);
    }
  }
  const [a, b] = narrowed
    ? [mine.primitive ?? mine.unboxed, theirs.primitive ?? theirs.unboxed]
    : [mine.primitive, theirs.primitive];
  if (!a || !b) return mine.isSubtypeOf(theirs);
  return a === b ? mine.primitive !== undefined : widens(a, b);
}
