// Infers a call's type variables from its receiver and its arguments, as javac would, to find the box for each number.
//
// Whether a call needs this depends only on the kinds of its arguments and on what `canTell` says of their classes. So a
// call that does not is remembered as a plain one, and never comes here again until another class begins to tell.

import { isJavaClass, isJavaObject, type JavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import {
  type Applied,
  type Bindings,
  type Generic,
  type GenericSignature,
  holdsBox,
  NO_BINDINGS,
  signatureOf,
  substitute,
  variableOf,
  variablesIn,
} from '../reflection/generics.js';
import type { JavaType } from '../reflection/java-type.js';
import type { Member } from '../reflection/member.js';
import { INT } from '../reflection/primitives.js';
import { isLiveContainer, mayHaveNumbers, retype, wantsOtherBox } from '../values/retype.js';
import {
  bindingsOf,
  canTell,
  dataBoxOf,
  declare,
  hasDataClass,
  isTypeGetter,
  learn,
} from '../values/type-arguments.js';
import { isSorted, noteMadeHere } from './compared-keys.js';
import { Comparison } from './comparison.js';
import { takesFormat, typedByFormat } from './formats.js';
import { lookupSignature } from './lookups.js';

/** When calls with arguments of some kinds need inference. The receivers in question are those that have bindings. */
export type Need = 'never' | 'for some receivers' | 'for the result' | 'always';

/** The steps of a call. The values are one for each parameter, and have been found to fit the erased types. */
export interface Inference {
  readonly member: Member;
  needOf(receiver: JavaObject | undefined, values: readonly unknown[]): Need;
  bindingsFor(receiver: JavaObject | undefined, values: readonly unknown[]): Bindings;
  /** The values to pass, which are the same array if none of them changes. */
  typed(values: readonly unknown[], bindings: Bindings): readonly unknown[];
  /** Gives the result back, having recorded its type. */
  declaring(result: unknown, bindings: Bindings): unknown;
}

const inferences = new WeakMap<Member, Inference | null>();

/** Null for a member whose calls never need it. */
export function inferenceOf(owner: JavaType, member: Member): Inference | null {
  let inference = inferences.get(member);
  if (inference === undefined) {
    const declared = signatureOf(member);
    const lookup = lookupSignature(owner, member, declared);
    const signature = lookup ?? declared;
    const matters = (type: Generic) => holdsBox(type) || variablesIn(type).length > 0;
    if (signature?.parameters.length === 0 && isTypeGetter(owner, member.name)) {
      inference = null;
    } else if (signature && [signature.returns, ...signature.parameters].some(matters)) {
      inference = new GenericCall(owner, member, signature, lookup !== undefined);
    } else {
      inference = takesFormat(member) ? formatCall(member) : null;
    }
    inferences.set(member, inference);
  }
  return inference;
}

function formatCall(member: Member): Inference {
  return {
    member,
    needOf: () => 'always',
    bindingsFor: () => NO_BINDINGS,
    typed: typedByFormat,
    declaring: (result) => result,
  };
}

/** A parameter whose type has a variable or a box in it. */
interface Slot {
  readonly index: number;
  readonly type: Generic;
  readonly variables: readonly string[];
  readonly hasBox: boolean;
  /** Where a number that does not fit is an error. It is none in a look-up, nor in a default that only comes back. */
  readonly place: (() => string) | undefined;
}

class GenericCall implements Inference {
  readonly member: Member;
  readonly #slots: readonly Slot[];
  /** Those whose arguments may bind a variable, such as `Class<T>`. */
  readonly #sources: readonly (Slot & { readonly type: Applied })[];
  readonly #returns: Generic;
  readonly #returnsBox: boolean;
  readonly #resultVariables: readonly string[];
  readonly #variables: readonly string[];
  readonly #comparison: Comparison | undefined;
  readonly #constructs: boolean;
  readonly #makesSorted: boolean;

  constructor(owner: JavaType, member: Member, signature: GenericSignature, isLookup: boolean) {
    const { parameters, returns } = signature;
    const { name } = member;
    this.member = member;
    this.#constructs = name === '<init>';
    const label = this.#constructs ? `new ${owner.simpleName}` : `${owner.simpleName}.${name}`;
    const isLenient = isLookup || /OrDefault$/.test(name);
    this.#slots = parameters
      .map((type, index) => {
        const place = isLenient ? undefined : () => `Argument ${index + 1} of ${label}`;
        return { index, type, variables: variablesIn(type), hasBox: holdsBox(type), place };
      })
      .filter(({ variables, hasBox }) => variables.length > 0 || hasBox);
    this.#sources = this.#slots.filter(
      (slot): slot is Slot & { type: Applied } =>
        !isLookup && slot.type.name !== undefined && slot.variables.length > 0,
    );
    this.#returns = returns;
    this.#returnsBox = holdsBox(returns);
    this.#resultVariables = variablesIn(returns);
    this.#variables = [...this.#resultVariables, ...this.#slots.flatMap(({ variables }) => variables)];
    this.#makesSorted = this.#constructs && isSorted(owner);
    this.#comparison = Comparison.of(owner, name, signature);
  }

  needOf(receiver: JavaObject | undefined, values: readonly unknown[]): Need {
    if (this.#makesSorted || this.#comparison?.isNeeded(values)) return 'always';
    let hasTarget = false;
    for (const { index, type, hasBox } of this.#slots) {
      const value = values[index];
      const hasNumbers = mayHaveNumbers(value);
      if (hasBox && (hasNumbers || (isJavaObject(value) && wantsOtherBox(type)))) return 'always';
      if (hasNumbers && type.name === undefined && dataTeller(receiver, values)) return 'always';
      hasTarget ||= hasNumbers || isLiveContainer(value);
    }
    if (!hasTarget && this.#resultVariables.length === 0) return this.#returnsBox ? 'for the result' : 'never';
    if (this.#returnsBox || this.#sources.some(({ index, type }) => mayTell(values[index], type))) {
      return hasTarget ? 'always' : 'for the result';
    }
    return receiver && canTell(receiver[TYPE], this.#variables) ? 'for some receivers' : 'never';
  }

  bindingsFor(receiver: JavaObject | undefined, values: readonly unknown[]): Bindings {
    const ofReceiver = receiver && this.#variables.length > 0 ? bindingsOf(receiver) : NO_BINDINGS;
    if (this.#slots.length === 0) return ofReceiver;
    const bindings = new Map<string, Applied>();
    for (const variable of ofReceiver.size > 0 ? this.#variables : []) {
      const bound = ofReceiver.get(variable);
      if (bound) bindings.set(variable, bound);
    }
    for (const { index, type } of this.#sources) learn(type, values[index], bindings);
    // A copy of a list of Integers is the program's own, and its type in TypeScript takes any number.
    if (this.#constructs && this.#sources.some(({ index }) => isLiveContainer(values[index]))) {
      for (const [variable, { name }] of bindings) if (name === INT.box) bindings.delete(variable);
    }
    for (const { index, type } of this.#slots) {
      if (type.name !== undefined || bindings.has(type.variable) || !mayHaveNumbers(values[index])) continue;
      const teller = dataTeller(receiver, values);
      const box = teller && dataBoxOf(teller);
      if (box) bindings.set(type.variable, box);
    }
    this.#comparison?.bind(receiver, values, bindings);
    return bindings;
  }

  typed(values: readonly unknown[], bindings: Bindings): readonly unknown[] {
    let typed: unknown[] | undefined;
    for (const { index, type, place } of this.#slots) {
      const given = values[index];
      // A `List<? super Float>` may hold anything.
      if (type.name !== undefined && isLiveContainer(given) && type.args.some(({ orWider }) => orWider)) continue;
      const keyed = this.#comparison?.keyed(values, index) ?? given;
      const value = retype(keyed, substitute(type, bindings), place);
      if (Object.is(value, given)) continue;
      typed ??= [...values];
      typed[index] = value;
    }
    return typed ?? values;
  }

  declaring(result: unknown, bindings: Bindings): unknown {
    if (typeof result !== 'object') return result;
    if (this.#makesSorted) noteMadeHere(result as JavaObject);
    declare(result, substitute(this.#returns, bindings));
    return result;
  }
}

function mayTell(value: unknown, formal: Applied): boolean {
  if (!isJavaObject(value)) return formal.name === 'java.lang.Class' && isJavaClass(value);
  const variables = formal.args.map((_, i) => variableOf(formal.name, i));
  return canTell(value[TYPE], variables);
}

/** The particle, say, that names the class of a call's data. */
function dataTeller(receiver: JavaObject | undefined, values: readonly unknown[]): JavaObject | undefined {
  return values.find(hasDataClass) ?? (hasDataClass(receiver) ? receiver : undefined);
}
