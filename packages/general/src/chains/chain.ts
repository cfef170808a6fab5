// The notation's keys, resolved against Java's classes.
import type { ClassLike, JavaObject } from '../base/java-object.js';
import { typeOfClass } from '../classes/class-object.js';
import { ConversionError, MissingMemberError, ValueLimitError } from '../errors/errors.js';
import { suggestion } from '../errors/nearest.js';
import * as runtime from '../generated/operations.js';
import { type JavaType, Modifier } from '../reflection/java-type.js';
import { explainMissingMember } from '../reflection/missing.js';
import type { Primitive } from '../reflection/primitives.js';
import { type JavaChain, javaSide } from './java-side.js';

const MAX_NESTING = 32;

/** The way from an object to a value. */
export class Chain {
  readonly java: JavaChain;
  readonly type: JavaType;
  /** As `BlockBreakEvent.block.type`. */
  readonly label: string;

  private constructor(java: JavaChain, label?: string) {
    this.java = java;
    this.type = typeOfClass(java.type());
    this.label = label ?? this.type.simpleName;
  }

  static from(type: ClassLike): Chain {
    return new Chain(new (javaSide().Chain)(classObject(typeOfClass(type))));
  }

  /** The primitive that its value is, or is the box of. */
  get primitiveOrBoxed(): Primitive | undefined {
    return this.type.primitive ?? this.type.unboxed;
  }

  follow(key: string): Chain {
    const methods = methodsFor(key);
    const label = `${this.label}.${key}`;
    const next = this.java.follow(methods);
    if (next) return new Chain(next, label);
    const { name, simpleName, supertypeNames } = this.type;
    const known = methods.map((method) => explainMissingMember(supertypeNames, method, false)).find(Boolean);
    const guess = suggestion(shortName(key), this.java.getters().map(shortName));
    throw new MissingMemberError(name, key, `${label}: ${known ?? `${simpleName} has no getter for ${key}.${guess}`}`);
  }

  /** Goes on only with instances of a class. */
  narrow(type: JavaType): Chain {
    if (!mayOverlap(this.type, type)) throw this.mismatch(`is never an instance of ${type.simpleName}`);
    return new Chain(this.java.narrow(classObject(type)), this.label);
  }

  /** For a box, or a `Number`: goes on to the primitive that it holds. */
  unbox(primitive: string): Chain {
    return new Chain(this.java.follow([`${primitive}Value`]) as JavaChain, this.label);
  }

  mismatch(problem: string): ConversionError {
    return new ConversionError(this.type.name, `${this.label} is of type ${this.type.simpleName}, and ${problem}.`);
  }

  checkNesting(depth: number): void {
    if (depth <= MAX_NESTING) return;
    const start = this.label.split('.').slice(0, 4).join('.');
    throw new ValueLimitError(MAX_NESTING, `What is asked of ${start} is cyclic, or nested over ${MAX_NESTING} deep.`);
  }
}

function classObject(type: JavaType): JavaObject {
  return runtime.asValue(type) as JavaObject;
}

/** In the order in which they are preferred. `Getters` in types.ts says the same. */
function methodsFor(key: string): string[] {
  const stem = key.charAt(0).toUpperCase() + key.slice(1);
  const prefixed = (prefix: string) => (shortName(prefix + stem) === key && key !== '' ? [prefix + stem] : []);
  return [...prefixed('get'), key, ...prefixed('is'), ...prefixed('has')];
}

/** `getBlock` is `block`, and `hasAI` is `AI`. */
function shortName(method: string): string {
  const stem = /^(?:get|is|has)([A-Z].*)/.exec(method)?.[1];
  if (stem === undefined) return method;
  return /^.[A-Z]/.test(stem) ? stem : stem.charAt(0).toLowerCase() + stem.slice(1);
}

function mayOverlap(one: JavaType, other: JavaType): boolean {
  if (one.primitive || other.primitive) return false;
  const isOpenTo = (type: JavaType, added: JavaType) => added.isInterface && !(type.modifiers & Modifier.FINAL);
  return one.isSubtypeOf(other) || other.isSubtypeOf(one) || isOpenTo(one, other) || isOpenTo(other, one);
}
