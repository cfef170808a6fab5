// The types in a declaration, as a class file spells them. A declared class is spelt without being made, so that two
// classes can name each other.

import { isJavaClass, isJavaObject } from '../base/java-object.js';
import type { Subclass } from '../callbacks/subclass.js';
import { typeOfClass } from '../classes/class-object.js';
import { IllegalUseError } from '../errors/errors.js';
import * as runtime from '../generated/operations.js';
import { arrayTypeOf, findType, type JavaType, simpleNameOf, typeNamed } from '../reflection/java-type.js';
import type { GenericType, TypeLike } from '../types/declarations.js';
import { describeValue } from '../values/describe.js';
import { declarationOf } from './declaration.js';

class Generic<Raw> implements GenericType<Raw> {
  readonly raw: Raw;
  readonly typeArguments: readonly TypeLike[];

  constructor(raw: Raw, typeArguments: readonly TypeLike[]) {
    this.raw = raw;
    this.typeArguments = typeArguments;
  }
}

/** A class with type arguments, for a declaration: `generic(JavaMap, 'String', Home)` is `Map<String, Home>`. */
export function generic<const Raw extends TypeLike>(raw: Raw, ...typeArguments: TypeLike[]): GenericType<Raw> {
  return new Generic(raw, typeArguments);
}

export interface Spelling {
  readonly descriptor: string;
  /** The descriptor, with type arguments. */
  readonly signature: string;
  /** Makes the class, if it is a declared one. */
  erasure(): JavaType;
}

/** Whether a class or one that it extends has a declaration. */
export function isDeclared(subclass: unknown): subclass is Subclass {
  return (
    isJavaClass(subclass) && (declarationOf(subclass) !== undefined || isDeclared(Object.getPrototypeOf(subclass)))
  );
}

const IDENTIFIER = String.raw`[\p{L}_$][\p{L}\p{M}\p{N}_$]*`;
export const IS_IDENTIFIER = new RegExp(`^${IDENTIFIER}$`, 'u');
const IS_BINARY_NAME = new RegExp(String.raw`^(?!java\.)(?:${IDENTIFIER}\.)*${IDENTIFIER}$`, 'u');

const names = new WeakMap<Subclass, string>();
const taken = new Set<string>();

export function javaNameOf(subclass: Subclass): string {
  const name = names.get(subclass) ?? chooseName(subclass);
  names.set(subclass, name);
  taken.add(name);
  return name;
}

function chooseName(subclass: Subclass): string {
  const given = declarationOf(subclass)?.options.name;
  if (given === undefined) {
    const stem = `bbmc.js.${IS_IDENTIFIER.test(subclass.name) ? subclass.name : 'Anonymous'}`;
    let name = stem;
    for (let count = 2; taken.has(name); count++) name = `${stem}$${count}`;
    return name;
  }
  const refusal = `${subclass.name || 'A class'} cannot have ${describeValue(given)} as its Java name`;
  if (typeof given !== 'string' || !IS_BINARY_NAME.test(given))
    throw new IllegalUseError(`${refusal}. Use one such as com.example.Home, outside the package java.`);
  if (taken.has(given) || findType(given)) throw new IllegalUseError(`${refusal}, because another class has it.`);
  return given;
}

export function descriptorOf(type: JavaType): string {
  if (type.component) return `[${descriptorOf(type.component)}`;
  if (type.primitive) return String.fromCharCode(type.primitive.letter);
  return type.name === 'void' ? 'V' : descriptorNamed(type.name);
}

function descriptorNamed(name: string): string {
  return `L${name.replaceAll('.', '/')};`;
}

/** Spells the types of one class, and remembers them for its class loader. */
export class TypeNames {
  readonly types = new Set<JavaType>();
  readonly declared = new Set<Subclass>();
  readonly #typeOfDeclared: (subclass: Subclass) => JavaType;

  constructor(typeOfDeclared: (subclass: Subclass) => JavaType) {
    this.#typeOfDeclared = typeOfDeclared;
  }

  /** `void` is refused, unless `isResult`. */
  spell(given: unknown, where: string, isResult = false): Spelling {
    if (isDeclared(given)) {
      this.declared.add(given);
      const descriptor = descriptorNamed(javaNameOf(given));
      return { descriptor, signature: descriptor, erasure: () => this.#typeOfDeclared(given) };
    }
    if (given instanceof Generic) return this.#generic(given, where);
    if (Array.isArray(given) && given.length === 1) {
      const { descriptor, signature, erasure } = this.spell(given[0], where);
      return {
        descriptor: `[${descriptor}`,
        signature: `[${signature}`,
        erasure: () => arrayTypeOf(erasure()),
      };
    }
    // A class has a prototype, and an arrow function has none.
    if (typeof given === 'function' && !Object.hasOwn(given, 'prototype')) return this.spell(given(), where, isResult);
    const type = plainType(given, where);
    if (type.name === 'void' && !isResult) throw new IllegalUseError(`${where} cannot be void.`);
    return this.spellType(type);
  }

  spellType(type: JavaType): Spelling {
    this.types.add(type);
    const descriptor = descriptorOf(type);
    return { descriptor, signature: descriptor, erasure: () => type };
  }

  #generic({ raw, typeArguments }: Generic<unknown>, where: string): Spelling {
    const { descriptor, erasure } = this.spell(raw, where);
    const wanted = this.#namesDeclared(descriptor) ? 0 : runtime.typeParameterCount(erasure());
    if (wanted === 0 || wanted !== typeArguments.length) {
      const name = simpleNameOf(descriptor.replace(/^L|;$/g, '').replaceAll('/', '.'));
      const takes = `${wanted} type argument${wanted === 1 ? '' : 's'}`;
      throw new IllegalUseError(`${where}: ${name} takes ${takes}, and was given ${typeArguments.length}.`);
    }
    const inner = typeArguments.map((argument) => {
      const spelling = this.spell(argument, where);
      const primitive = spelling.descriptor.length === 1 ? spelling.erasure().primitive : undefined;
      return primitive ? this.spellType(typeNamed(primitive.box)) : spelling;
    });
    return {
      descriptor,
      signature: `${descriptor.slice(0, -1)}<${inner.map(({ signature }) => signature).join('')}>;`,
      erasure,
    };
  }

  #namesDeclared(descriptor: string): boolean {
    return [...this.declared].some((each) => descriptor.endsWith(descriptorNamed(javaNameOf(each))));
  }

  /** The superclass or an interface, which must be Java's own. */
  spellSupertype(given: unknown, where: string): Spelling {
    const spelling = this.spell(given, where);
    if (!this.#namesDeclared(spelling.descriptor)) return spelling;
    throw new IllegalUseError(`${where} must be an interface of Java's.`);
  }
}

function plainType(given: unknown, where: string): JavaType {
  if (typeof given === 'string') return findType(given) ?? findType(`java.lang.${given}`) ?? typeNamed(given);
  if (isJavaClass(given) || isJavaObject(given)) return typeOfClass(given);
  const shown = typeof given === 'function' ? `JavaScript's ${given.name}` : describeValue(given);
  const hint = given === undefined ? ' For a class that is defined later, write () => Later.' : '';
  throw new IllegalUseError(`${where}: a Java type, such as 'int' or 'String', was expected, not ${shown}.${hint}`);
}
