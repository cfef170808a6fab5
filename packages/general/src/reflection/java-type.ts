import { ClassNotFoundError } from '../errors/errors.js';
import { TypeNumber } from '../frame/operands.js';
import * as runtime from '../generated/operations.js';
import type { TypeDescription } from '../runtime/descriptions.js';
import { linkage } from './linkage.js';
import { explainMissingClass } from './missing.js';
import { type Primitive, primitiveBoxedAs, primitiveNamed } from './primitives.js';

// biome-ignore lint/suspicious/noConstEnum: these are the JVM's numbers
export const enum Modifier {
  PUBLIC = 0x1,
  PROTECTED = 0x4,
  STATIC = 0x8,
  FINAL = 0x10,
  VARARGS = 0x80,
  INTERFACE = 0x200,
  ABSTRACT = 0x400,
  SYNTHETIC = 0x1000,
}

const byId: JavaType[] = [];
const byName = new Map<string, JavaType>();

/** What the bridge knows about one Java class, interface, array type or primitive. */
export class JavaType extends TypeNumber {
  readonly name: string;
  readonly modifiers: number;
  /** Its own name and that of everything it extends or implements. */
  readonly supertypeNames: ReadonlySet<string>;
  readonly component: JavaType | undefined;
  readonly primitive: Primitive | undefined;
  /** The primitive that this is the box of. */
  readonly unboxed: Primitive | undefined;
  /** The prototype of its wrappers, once it has its members. */
  prototype: object | undefined = undefined;
  /** Makes a wrapper with that prototype. */
  wrap: ((handle: number, batch?: object) => object) | undefined = undefined;
  /** It was generated for a JavaScript subclass, whose instances are their own wrappers. */
  isSubclass = false;
  readonly #supertypes: ReadonlySet<number>;
  readonly #superclass: number | null;

  constructor(id: number, description: TypeDescription) {
    super(id);
    this.name = description.name;
    this.modifiers = description.modifiers;
    this.supertypeNames = new Set(description.supertypeNames);
    this.component = description.component === null ? undefined : typeById(description.component);
    this.primitive = primitiveNamed(this.name);
    this.unboxed = primitiveBoxedAs(this.name);
    this.#supertypes = new Set(description.supertypes);
    this.#superclass = description.superclass;
  }

  get superclass(): JavaType | undefined {
    return this.#superclass === null ? undefined : typeById(this.#superclass);
  }

  get isInterface(): boolean {
    return (this.modifiers & Modifier.INTERFACE) !== 0;
  }

  /** As in Java source, without the package. */
  get simpleName(): string {
    return this.component ? `${this.component.simpleName}[]` : simpleNameOf(this.name);
  }

  isSubtypeOf(other: JavaType): boolean {
    if (this === other || this.#supertypes.has(other.id)) return true;
    return this.component !== undefined && other.component !== undefined && this.component.isSubtypeOf(other.component);
  }
}

export function simpleNameOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1).replace(/(?<=\w)\$(?=[A-Za-z])/g, '.');
}

/** The type, if it has been described. */
export function knownType(id: number): JavaType | undefined {
  return byId[id];
}

export function knownTypes(): JavaType[] {
  return Object.values(byId);
}

export function typeById(id: number): JavaType {
  byId[id] ??= new JavaType(id, runtime.describeType(new TypeNumber(id)));
  return byId[id];
}

/** Finds a type by its binary name, JNI's slashed name, or its name in source (`java.util.Map.Entry`, `int[]`). */
export function findType(name: string): JavaType | undefined {
  let type = byName.get(name);
  if (type) return type;
  if (name.endsWith('[]')) {
    const component = findType(name.slice(0, -2));
    type = component && arrayTypeOf(component);
  } else {
    let binary = name.replaceAll('/', '.');
    let id = runtime.findClass(linkage.className(binary));
    while (id === null && /\.[A-Z][^.]*\.[^.]+$/.test(binary)) {
      binary = binary.replace(/\.([^.]+)$/, '$$$1');
      id = runtime.findClass(linkage.className(binary));
    }
    type = id === null ? undefined : typeById(id);
  }
  if (type) byName.set(name, type);
  return type;
}

export function typeNamed(name: string): JavaType {
  const type = findType(name);
  if (!type) throw new ClassNotFoundError(name, explainMissingClass(name));
  return type;
}

export function arrayTypeOf(component: JavaType): JavaType {
  return typeById(runtime.arrayType(component));
}

/** Names may mean other classes under another loader. */
export function forgetTypeNames(): void {
  byName.clear();
}
