// The Java classes that are generated for JavaScript: one mechanism behind functions, implement() and `extends`.

import type { JavaObject } from '../base/java-object.js';
import { IllegalUseError, MissingMethodsError } from '../errors/errors.js';
import { native } from '../frame/connection.js';
import { Temporary } from '../frame/operands.js';
import { Mode } from '../generated/numbers.js';
import * as runtime from '../generated/operations.js';
import { peerObject } from '../objects/peers.js';
import { release } from '../objects/wrappers.js';
import { OverloadSet } from '../overloads/overload-set.js';
import { type JavaType, Modifier, typeById, typeNamed } from '../reflection/java-type.js';
import { type Member, offered, parameterList, toMember } from '../reflection/member.js';
import { methodName } from '../reflection/names.js';
import { INT } from '../reflection/primitives.js';
import type { MemberDescription } from '../runtime/descriptions.js';

/** A method that can be overridden, or that is final. `property` is its name in JavaScript. */
export interface Overridable extends MemberDescription {
  readonly property: string;
}

export interface Extension {
  readonly type: JavaType;
  /** Those that call JavaScript, by number. Their names are JavaScript's. */
  readonly methods: readonly Member[];
  readonly constructors: OverloadSet;
}

const overridables = new Map<string, readonly Overridable[]>();

/** The superclass and then the interfaces. */
export function basesOf(types: readonly JavaType[]): JavaType[] {
  const [superclass = typeNamed('java.lang.Object'), another] = types.filter((type) => !type.isInterface);
  if (another) throw new IllegalUseError(`A class cannot extend both ${superclass.name} and ${another.name}.`);
  if (superclass.modifiers & Modifier.FINAL)
    throw new IllegalUseError(`${superclass.name} is final, so it cannot be extended.`);
  return [superclass, ...new Set(types.filter((type) => type.isInterface))];
}

export function keyOf(bases: readonly JavaType[]): string {
  return bases.map((base) => base.id).join();
}

export function overridableIn(bases: readonly JavaType[]): readonly Overridable[] {
  const methods =
    overridables.get(keyOf(bases)) ??
    runtime.overridable(bases).map((method) => ({
      ...method,
      property: methodName(method.name, false),
    }));
  overridables.set(keyOf(bases), methods);
  return methods;
}

export function isAbstract(method: { readonly modifiers: number }): boolean {
  return (method.modifiers & Modifier.ABSTRACT) !== 0;
}

type Provides = (method: Overridable) => boolean;

/** The indexes of the methods that `provides` accepts, having checked that they make a whole class. */
export function chooseOverrides(label: string, bases: readonly JavaType[], provides: Provides): number[] {
  const chosen = chooseProvided(label, bases, provides);
  const missing = missingMethods(label, bases, provides);
  if (missing) throw missing;
  return chosen.map((method) => overridableIn(bases).indexOf(method));
}

/** The methods that `provides` accepts, having checked that they can be overridden. */
export function chooseProvided(label: string, bases: readonly JavaType[], provides: Provides): Overridable[] {
  const provided = overridableIn(bases).filter(provides);
  const open = provided.filter((method) => !(method.modifiers & Modifier.FINAL));
  const closed = provided.find(({ name }) => !open.some((method) => method.name === name));
  if (closed)
    throw new IllegalUseError(
      `${label} cannot override ${closed.name}, which is final in ${typeById(closed.owner).name}.`,
    );
  return open;
}

/** The error for the abstract methods that `provides` turns down, if there are any. */
export function missingMethods(
  label: string,
  bases: readonly JavaType[],
  provides: Provides,
): MissingMethodsError | undefined {
  const missing = overridableIn(bases).filter((method) => isAbstract(method) && !provides(method));
  const [first] = missing;
  if (!first) return undefined;
  const list = missing.map((method) => method.property + parameterList(toMember(method)));
  const names = [...new Set(missing.map((method) => method.property))];
  const owner = typeById(first.owner).name;
  return new MissingMethodsError(owner, names, `${label} must implement ${[...new Set(list)].join(', ')}.`);
}

export function defineExtension(label: string, bases: readonly JavaType[], overrides: readonly number[]): Extension {
  const methods = overridableIn(bases);
  const superclass = bases[0] as JavaType;
  const indexes = new Temporary(native.newArray(INT.letter, Int32Array.from(overrides)));
  const type = typeById(runtime.extend(label, indexes, bases));
  const constructors = offered('constructors', type);
  if (constructors.length === 0)
    throw new IllegalUseError(`${superclass.name} has no constructor that a subclass may call.`);
  return {
    type,
    methods: overrides.map((index) => methods[index] as Overridable).map((m) => toMember({ ...m, name: m.property })),
    constructors: constructorsBehindPeer(superclass, constructors),
  };
}

/** The first parameter of a generated constructor is the peer, which is passed as if it were the receiver. */
export function constructorsBehindPeer(superclass: JavaType, generated: readonly Member[]): OverloadSet {
  const members = generated.map((member) => ({ ...member, parameters: member.parameters.slice(1) }));
  return new OverloadSet(superclass, '<init>', members, Mode.AS_OBJECT);
}

export function instantiate(extension: Extension, peerId: number, args: readonly unknown[]): JavaObject {
  const peer = peerObject(peerId);
  try {
    return extension.constructors.call(peer, args) as JavaObject;
  } finally {
    release(peer);
  }
}
