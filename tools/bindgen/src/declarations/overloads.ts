// TypeScript takes the first overload that fits and the bridge takes the one that javac would. This puts them in an
// order, and trims what they take, so that both take the same one.

import { has } from '../api/model.js';
import { sortedBy } from '../api/order.js';
import { functionShape } from '../java-types/functional.js';
import type { Hierarchy } from '../java-types/hierarchy.js';
import {
  arrayTakers,
  BIG_INTEGER,
  boxes,
  dateTakers,
  iterableTakers,
  primitives,
  STRING,
  setTakers,
} from '../java-types/values.js';
import { erase } from '../java-types/variables.js';
import { type JavaType, type MethodSignature, OBJECT } from '../signatures/model.js';
import type { Member } from './members.js';
import type { Adjustment } from './type-text.js';

/** One way to call a method. */
export interface Overload {
  method: Member;
  /** For a spread call, the last is the type of each remaining argument. */
  parameters: JavaType[];
  spread: boolean;
  adjustments: Adjustment[];
  /** The overloads that run instead when a number turns out to have a fraction, which its type does not tell. */
  forFractions: Member[];
  /** Its numeric parameters take nothing but a `number`. */
  plainNumbers?: boolean;
}

type Plain = 'number' | 'bigint' | 'string' | 'array' | 'set' | 'date';

const widening = Object.keys(primitives).map((code) => `#${code}`);
const lang = (...names: string[]) => names.map((name) => `java.lang.${name}`);

/** What takes a plain value only when no overload takes it as javac would. */
const lastResorts = new Map<string, Plain>([
  ...['#B', '#S', ...lang('Byte', 'Short', 'Long', 'Float', 'Double')].map((name) => [name, 'number'] as const),
  ...['#C', ...lang('Character')].map((name) => [name, 'string'] as const),
  ['java.util.Set', 'array'],
  ['java.util.List', 'set'],
  [BIG_INTEGER, 'bigint'],
  ['java.util.Date', 'date'],
]);

export function orderOverloads(hierarchy: Hierarchy, methods: readonly Member[]): Overload[] {
  const choice = new Choice(hierarchy);
  const overloads = methods.flatMap(formsOf);
  if (methods.length === 1) return overloads;

  const ordered: Overload[] = [];
  for (const overload of sortedBy(overloads, (each) => choice.sortKey(each))) {
    const shorter = overloads.filter((other) => choice.adjust(overload, other));
    const first = ordered.findIndex((other) => shorter.includes(other));
    ordered.splice(first < 0 ? ordered.length : first, 0, overload);
  }
  for (const [at, overload] of ordered.entries()) {
    if (ordered.slice(0, at).some((other) => differsInNumbers(other, overload))) continue;
    const others = ordered.slice(at + 1).filter((other) => differsInNumbers(overload, other));
    const fractional = (code: string) => others.filter((other) => hasInstead(overload, other, code));
    overload.forFractions = [...fractional('#D'), ...fractional('#F')].slice(0, 1).map((other) => other.method);
  }
  return ordered;
}

function formsOf(method: Member): Overload[] {
  const { parameters } = method.signature;
  const form = (types: JavaType[], spread: boolean): Overload => ({
    method,
    parameters: types,
    spread,
    adjustments: types.map(() => ({})),
    forFractions: [],
  });
  const last = parameters.at(-1);
  if (last?.kind !== 'array' || !has(method.declared, 'varargs')) return [form(parameters, false)];
  return [form(parameters, false), form([...parameters.slice(0, -1), last.element], true)];
}

function pairs(a: Overload, b: Overload): [string, string][] {
  return a.parameters.map((type, at) => [
    erase(type),
    erase(b.parameters[Math.min(at, b.parameters.length - 1)] ?? type),
  ]);
}

function differsInNumbers(a: Overload, b: Overload): boolean {
  const numeric = (name: string) => /^#[IJFD]$/.test(name);
  if (a.spread !== b.spread || a.parameters.length !== b.parameters.length) return false;
  return pairs(a, b).every(([mine, theirs]) => mine === theirs || (numeric(mine) && numeric(theirs)));
}

function hasInstead(a: Overload, b: Overload, code: string): boolean {
  return pairs(a, b).some(([mine, theirs]) => mine !== theirs && theirs === code);
}

class Choice {
  constructor(private readonly hierarchy: Hierarchy) {}

  /** javac's phases come first: no varargs, then no boxing. Within one, the most specific overload wins. */
  sortKey({ method, parameters, spread }: Overload): number[] {
    const names = parameters.map(erase);
    const objects = names.filter((name) => !name.startsWith('#')).length;
    // Between two interfaces for the same function, the one that uses its result wins.
    const discarded = parameters
      .flatMap((type) => this.shape(type) ?? [])
      .filter(({ result }) => erase(result) === '#V');
    const breadth = names.reduce((sum, name) => sum + this.breadth(name), discarded.length / 2);
    const late = Number(Boolean(method.overridden));
    return spread ? [late, 1, breadth / names.length, -names.length] : [late, 0, names.length, objects, breadth];
  }

  /** Adjusts an overload for one rival. The answer is whether it must come before the rival, whose functions are shorter. */
  adjust(overload: Overload, rival: Overload): boolean {
    const [count, other] = [overload.parameters.length, rival.parameters.length];
    if (rival.method === overload.method || rival.method.overridden) return false;
    if (rival.spread ? count < other - 1 || other === 0 : count !== other) return false;
    const compared = pairs(overload, rival);
    for (const [at, [mine, theirs]] of compared.entries()) {
      const takesAsItIs = theirs === 'java.util.Map' || theirs.startsWith('[#');
      const others = compared.every(([own, rivals], other) => other === at || this.overlap(own, rivals));
      if (iterableTakers.includes(mine) && takesAsItIs && others)
        Object.assign(overload.adjustments[at] ?? {}, { onlyArrays: true });
    }
    if (!compared.every(([mine, theirs]) => this.overlap(mine, theirs))) return false;

    let longer = false;
    compared.forEach(([mine, theirs], at) => {
      const adjustment = overload.adjustments[at] ?? {};
      const plain = lastResorts.get(mine);
      const firm = compared.every(
        ([own, rivals]) => own === rivals || !lastResorts.has(rivals) || arrayTakers.includes(rivals),
      );
      if (
        plain &&
        firm &&
        this.takes(theirs, plain) &&
        (plain !== 'array' || !(rival.spread || theirs.startsWith('[')))
      )
        adjustment.yields = true;
      if (/^#[FD]$/.test(mine) && !theirs.startsWith('#') && this.takes(theirs, 'bigint'))
        adjustment.takesBigint = true;
      const [arity, shorter] = [this.arity(overload.parameters[at]), this.arity(rival.parameters[at])];
      if (arity === undefined || shorter === undefined || arity <= shorter || rival.spread || overload.spread) return;
      adjustment.longerThan = { arity: Math.max(shorter, adjustment.longerThan?.arity ?? 0), variable: `F$${at}` };
      longer = true;
    });
    return longer;
  }

  /** Grows from a subtype to its supertypes, and from what a plain value prefers to what it settles for. */
  private breadth(name: string): number {
    if (name.startsWith('#')) return widening.indexOf(name) - 2000;
    if (name.startsWith('[')) return this.breadth(name.slice(1)) / 10 - 1000;
    if (boxes.has(name)) return [...boxes.keys()].indexOf(name) - 500;
    return name === OBJECT ? 0 : -this.hierarchy.ancestors(name).size;
  }

  private shape(type: JavaType | undefined): MethodSignature | undefined {
    if (type?.kind !== 'class' || arrayTakers.includes(type.name)) return undefined;
    return functionShape(this.hierarchy, type)?.signature;
  }

  private arity(type: JavaType | undefined): number | undefined {
    return this.shape(type)?.parameters.length;
  }

  /** Whether javac would pass the Java value that a plain value stands for. */
  private takes(name: string, plain: Plain): boolean {
    if (plain === 'array') return name.startsWith('[') || (arrayTakers.includes(name) && name !== 'java.util.Set');
    if (plain === 'date') return dateTakers.includes(name) && name !== 'java.util.Date';
    if (plain === 'set') return setTakers.includes(name);
    if (plain === 'string') return this.hierarchy.isSubtype(STRING, name);
    if (plain === 'bigint') return /^#[JFD]$/.test(name) || this.hierarchy.isSubtype('java.lang.Long', name);
    return /^#[IJFD]$/.test(name) || this.hierarchy.isSubtype('java.lang.Integer', name);
  }

  /** Whether one argument could suit both types. */
  private overlap(a: string, b: string): boolean {
    if (this.hierarchy.isSubtype(a, b) || this.hierarchy.isSubtype(b, a)) return true;
    const accepts = (name: string, plain: Plain) => lastResorts.get(name) === plain || this.takes(name, plain);
    const plains = ['number', 'bigint', 'string', 'array', 'date'] as const;
    if (plains.some((plain) => accepts(a, plain) && accepts(b, plain))) return true;
    return [a, b].every((name) => this.arity({ kind: 'class', name, args: [] }) !== undefined);
  }
}
