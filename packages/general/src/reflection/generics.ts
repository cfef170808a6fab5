// Generic types, as far as they decide the box that a number gets. A variable is bound only to a type that has a box in
// it, so that having no bindings means that there is nothing to do.

import { TypeNumber } from '../frame/operands.js';
import * as runtime from '../generated/operations.js';
import type { Applied, ClassGenerics, Generic, GenericSignature } from '../runtime/generic-descriptions.js';
import { typeNamed } from './java-type.js';
import type { Member } from './member.js';
import { javaMethodName } from './names.js';
import { BYTE, DOUBLE, FLOAT, INT, LONG, type Primitive, SHORT } from './primitives.js';

export type { Applied, Generic, GenericSignature };
export type Bindings = ReadonlyMap<string, Applied>;

export const NO_BINDINGS: Bindings = new Map();

const numberBoxes = new Map([BYTE, SHORT, INT, LONG, FLOAT, DOUBLE].map((primitive) => [primitive.box, primitive]));

export function boxOf(type: Generic): Primitive | undefined {
  return type.name === undefined ? undefined : numberBoxes.get(type.name);
}

export function applied(name: string, ...args: Generic[]): Applied {
  return { name, id: typeNamed(name).id, args };
}

export function mentionsBox(type: Generic): boolean {
  return type.name !== undefined && (numberBoxes.has(type.name) || type.args.some(mentionsBox));
}

/** Whether a box is among its type arguments, as in `List<Float>` and not in `Float`. */
export function holdsBox(type: Generic): type is Applied {
  return type.name !== undefined && type.args.some(mentionsBox);
}

export function variablesIn(type: Generic): string[] {
  return type.name === undefined ? [type.variable] : type.args.flatMap(variablesIn);
}

/** The variable that a class's type argument stands for. */
export function variableOf(className: string, index: number): string {
  return `${className}#${index}`;
}

export function substitute(type: Generic, bindings: Bindings): Generic {
  if (type.name === undefined) return bindings.get(type.variable) ?? type;
  if (type.args.length === 0 || bindings.size === 0) return type;
  return { name: type.name, id: type.id, args: type.args.map((argument) => substitute(argument, bindings)) };
}

/** Binds the variables in `formal` to what `actual` has in their places. The first binding of a variable stays. */
export function unify(formal: Generic, actual: Generic | undefined, into: Map<string, Applied>): void {
  if (actual?.name === undefined || !mentionsBox(actual)) return;
  if (formal.name === undefined) {
    if (!into.has(formal.variable)) into.set(formal.variable, actual);
    return;
  }
  if (formal.args.length === 0) return;
  const known = actual.name === formal.name ? undefined : bindingsOfType(actual.id, actual);
  for (const [i, argument] of formal.args.entries()) {
    unify(argument, known ? known.get(variableOf(formal.name, i)) : actual.args[i], into);
  }
}

/** `List<Float>`, for messages. */
export function genericName(type: Generic, qualified = false): string {
  if (type.name === undefined) return '?';
  const name = qualified ? type.name : type.name.replace(/^.*[.$]/, '');
  return type.args.length > 0 ? `${name}<${type.args.map((each) => genericName(each, qualified)).join(', ')}>` : name;
}

const classes: (ClassGenerics | undefined)[] = [];

export function genericsOfClass(id: number): ClassGenerics {
  classes[id] ??= runtime.classGenerics(new TypeNumber(id));
  return classes[id];
}

/** Adds what follows for the variables of a class and of all its supertypes, both up and down. */
export function propagate(id: number, bindings: Map<string, Applied>): Bindings {
  const { supertypes } = genericsOfClass(id);
  for (let before = -1; before !== bindings.size; ) {
    before = bindings.size;
    for (const { name, args } of supertypes) {
      for (const [i, argument] of args.entries()) {
        const variable = variableOf(name, i);
        unify({ variable }, substitute(argument, bindings), bindings);
        unify(argument, bindings.get(variable), bindings);
      }
    }
  }
  return bindings.size > 0 ? bindings : NO_BINDINGS;
}

const solved: (Map<string, Bindings> | undefined)[] = [];
const keys = new WeakMap<Applied, string>();

/** The bindings for an instance of a class, with what its declared type adds to them. */
export function bindingsOfType(id: number, declared?: Applied): Bindings {
  const key = declared ? keyOf(declared) : '';
  let bindings = solved[id]?.get(key);
  if (!bindings) {
    // A class may name itself in its supertypes, as in `Float implements Comparable<Float>`.
    solved[id] = (solved[id] ?? new Map()).set(key, NO_BINDINGS);
    const seeds = new Map<string, Applied>();
    for (const [i, argument] of declared?.args.entries() ?? []) {
      unify({ variable: variableOf(declared?.name as string, i) }, argument, seeds);
    }
    bindings = propagate(id, seeds);
    solved[id].set(key, bindings);
  }
  return bindings;
}

export function keyOf(type: Applied): string {
  let key = keys.get(type);
  if (key === undefined) {
    key = genericName(type, true);
    keys.set(type, key);
  }
  return key;
}

const signatures = new WeakMap<Member, GenericSignature | null>();

/** Null for a method or a constructor that has no generics. */
export function signatureOf(member: Member): GenericSignature | null {
  let signature = signatures.get(member);
  if (signature === undefined) {
    const name = javaMethodName(member.name, false);
    const isPlain = [member.returns, ...member.parameters.map(({ type }) => type)].every(
      (type) => type.primitive ?? type.unboxed ?? (type.name === 'void' || type.name === 'java.lang.String'),
    );
    signature =
      isPlain && name !== '<init>'
        ? null
        : runtime.methodGenerics(new TypeNumber(member.owner), name, member.descriptor);
    // The constructors of inner classes and of enums have parameters that their signatures leave out.
    if (signature?.parameters.length !== member.parameters.length) signature = null;
    signatures.set(member, signature);
  }
  return signature;
}

/** A field's type, if it has a box among its type arguments or a variable that may stand for one. */
export function genericTypeOfField({ owner, name, returns }: Member): Generic | undefined {
  const type = returns.primitive ? undefined : runtime.fieldGenerics(new TypeNumber(owner), name)?.returns;
  return type && (holdsBox(type) || variablesIn(type).length > 0) ? type : undefined;
}
