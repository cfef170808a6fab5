// Finds the arguments of a call that Java compares with each other, so that they get one box.

import { isJavaClass, type JavaObject } from '../base/java-object.js';
import {
  type Applied,
  applied,
  type Generic,
  type GenericSignature,
  signatureOf,
  variableOf,
  variablesIn,
} from '../reflection/generics.js';
import { type JavaType, typeById } from '../reflection/java-type.js';
import { functionalOf } from '../reflection/member.js';
import { DOUBLE } from '../reflection/primitives.js';
import { JavaPrimitive } from '../values/typed-values.js';
import {
  hasDoubles,
  hasNaturalOrder,
  isNaturalOrder,
  isSorted,
  keyVariablesOf,
  mayHaveDoubles,
  widen,
} from './compared-keys.js';

type Callable = (...args: unknown[]) => unknown;

const COMPARATOR = 'java.util.Comparator';

export class Comparison {
  readonly #parameters: readonly Generic[];
  /** The variables that extend `Comparable`, or stand for a sorted receiver's keys. */
  readonly #compared: readonly string[];
  /** For each parameter that is a function whose results go nowhere else, their variable. */
  readonly #keysMade: readonly (string | undefined)[];
  readonly #isOfSorted: boolean;
  readonly #sortsList: boolean;

  /** Undefined for a member that compares nothing. */
  static of(owner: JavaType, name: string, signature: GenericSignature): Comparison | undefined {
    const compares = signature.compared.length > 0 || signature.parameters.some((type) => type.name === COMPARATOR);
    return compares || isSorted(owner) ? new Comparison(owner, name, signature) : undefined;
  }

  private constructor(owner: JavaType, name: string, { parameters, returns, compared }: GenericSignature) {
    this.#parameters = parameters;
    this.#isOfSorted = isSorted(owner);
    this.#compared = [...compared.map(({ variable }) => variable), ...(this.#isOfSorted ? keyVariablesOf(owner) : [])];
    this.#sortsList = name === 'sort' && parameters.length === 1 && owner.supertypeNames.has('java.util.List');
    this.#keysMade = parameters.map((type) => {
      const result = this.#isOfSorted ? undefined : resultVariableOf(type);
      const others = [returns, ...parameters.filter((other) => other !== type && other.name !== COMPARATOR)];
      return result === undefined || others.flatMap(variablesIn).includes(result) ? undefined : result;
    });
  }

  /** It depends only on the kinds of the values. */
  isNeeded(values: readonly unknown[]): boolean {
    if (this.#sortsList) return isNaturalOrder(values[0]);
    const compared = this.#comparedWith(values);
    return this.#parameters.some(
      (type, i) =>
        this.#makesKeys(values, i) ||
        (mayHaveDoubles(values[i]) && variablesIn(type).some((variable) => compared.includes(variable))),
    );
  }

  /** Binds the compared variables that nothing else has bound to Double, if one of their values is a Double. */
  bind(receiver: JavaObject | undefined, values: readonly unknown[], bindings: Map<string, Applied>): void {
    if (receiver && this.#sortsList && isNaturalOrder(values[0])) widen(receiver, false);
    const sorted = this.#isOfSorted ? receiver : undefined;
    if (sorted && !hasNaturalOrder(sorted)) return;
    const compared = this.#comparedWith(values);
    for (const [i, type] of this.#parameters.entries()) {
      const open = variablesIn(type).filter((variable) => compared.includes(variable) && !bindings.has(variable));
      if (open.length === 0 || !hasDoubles(values[i], type, open) || (sorted && !widen(sorted, true))) continue;
      for (const variable of this.#isOfSorted ? compared : open) bindings.set(variable, applied(DOUBLE.box));
    }
  }

  /** The function for a parameter that makes keys, as for `Comparator.comparing`. Any other value is given back. */
  keyed(values: readonly unknown[], index: number): unknown {
    return this.#makesKeys(values, index) ? givingDoubles(values[index] as Callable) : values[index];
  }

  #makesKeys(values: readonly unknown[], index: number): boolean {
    const variable = this.#keysMade[index];
    const value = values[index];
    return (
      variable !== undefined &&
      typeof value === 'function' &&
      !isJavaClass(value) &&
      this.#comparedWith(values).includes(variable)
    );
  }

  /** With the variables for which the call is given the natural order as a comparator. */
  #comparedWith(values: readonly unknown[]): string[] {
    const ordered = this.#parameters.filter((type, i) => type.name === COMPARATOR && isNaturalOrder(values[i]));
    return [...this.#compared, ...ordered.flatMap((type) => (type as Applied).args[0]?.variable ?? [])];
  }
}

/** `U` for a `Function<T, U>`. */
function resultVariableOf(type: Generic): string | undefined {
  const method = type.name === undefined ? null : functionalOf(typeById(type.id));
  const returned = method && signatureOf(method)?.returns.variable;
  return type.name === undefined
    ? undefined
    : type.args.find((_, i) => variableOf(type.name, i) === returned)?.variable;
}

const keyFunctions = new WeakMap<Callable, Callable>();

/** Which keys will come is not known beforehand, so every `number` is a Double. A bigint stays a Long. */
function givingDoubles(target: Callable): Callable {
  const keyed =
    keyFunctions.get(target) ??
    ((...args: unknown[]) => {
      const key = target(...args);
      return typeof key === 'number' ? new JavaPrimitive('double', key) : key;
    });
  keyFunctions.set(target, keyed);
  return keyed;
}
