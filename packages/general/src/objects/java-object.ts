// biome-ignore-all lint/complexity/noThisInStatic: every imported class inherits these, and `this` says which
import { type InspectOptionsStylized, inspect } from 'node:util';
import { fromExtendable } from '../callbacks/extendable.js';
import {
  type ClassLike,
  constructAs,
  fromRaw,
  isInstance,
  missingStatics,
  nameOfClass,
  shellIn,
  typeOfClass,
} from '../classes/class-object.js';
import type { JavaType } from '../classes/java-type.js';
import { missingInstanceMembers } from '../classes/prototypes.js';
import { SharedJNIEnv } from '../env/shared-jni-env.js';
import { operation } from '../frame/call.js';
import { inspectObject } from './inspect.js';
import { release } from './wrappers.js';

/** A wrapper's number in the handle table. Zero when it has none. */
export const HANDLE: unique symbol = Symbol('handle');
/** What a young wrapper is watched with. */
export const BATCH: unique symbol = Symbol('batch');
/** On each prototype, the class of the objects that have it. */
export const TYPE: unique symbol = Symbol('type');
/** On each imported class, what it stands for. */
export const SHELL: unique symbol = Symbol('class');

/** The base of every wrapper of a Java object. One Java object has one wrapper, so `===` is Java's `==`. */
export class JavaObject {
  declare [HANDLE]: number;
  declare [BATCH]: object | undefined;
  declare readonly [TYPE]: JavaType;

  constructor(...args: never[]) {
    // biome-ignore lint/correctness/noConstructorReturn: the wrapper is made when Java has made the object
    return constructAs(new.target, args);
  }

  /** The binary name, such as `java.util.Map$Entry`. */
  static get className(): string {
    return nameOfClass(this);
  }

  /** The `java.lang.Class` object. */
  static get class(): JavaObject {
    return operation('same', typeOfClass(this)) as JavaObject;
  }

  /** Gives the object back, typed as this class. Throws if it is null or of another class. */
  static fromRaw(_env: SharedJNIEnv, object: unknown): JavaObject {
    return fromRaw(this, object);
  }

  /** Makes an instance whose methods are a plugin's exported `__extends__CLASS__NAME__METHOD` functions. */
  static fromExtendable(
    env: SharedJNIEnv,
    plugin: JavaObject,
    address: number,
    library: string,
    name: string,
  ): JavaObject {
    return fromExtendable({ type: this, env, plugin, address, library, name });
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this);
  }

  /** The object as JNI functions take it, which is this same wrapper. */
  jniObject(): this {
    return this;
  }

  jniRef(): SharedJNIEnv {
    return new SharedJNIEnv();
  }

  instanceOf(type: ClassLike): boolean {
    return this[TYPE].isSubtypeOf(typeOfClass(type));
  }

  /** Lets go of the Java object now, for everyone who has this wrapper. Using the wrapper afterwards throws. */
  [Symbol.dispose](): void {
    release(this);
  }

  [inspect.custom](depth: number, options: InspectOptionsStylized): string {
    return inspectObject(this, depth, options);
  }
}

// With properties here, the stores into a new wrapper never reach the proxy behind this prototype.
Object.defineProperty(JavaObject.prototype, HANDLE, { value: 0, writable: true });
Object.defineProperty(JavaObject.prototype, BATCH, { value: undefined, writable: true });
Object.defineProperty(JavaObject.prototype, TYPE, { value: undefined });
Object.defineProperty(JavaObject, SHELL, { value: undefined, writable: true });
Object.defineProperty(JavaObject, inspect.custom, {
  value(this: typeof JavaObject, _depth: number, { stylize }: InspectOptionsStylized): string {
    return stylize(`[class ${(Object.hasOwn(this, SHELL) && shellIn(this)?.name) || this.name}]`, 'special');
  },
});
Object.setPrototypeOf(JavaObject.prototype, missingInstanceMembers());
Object.setPrototypeOf(JavaObject, missingStatics());

export function isJavaObject(value: unknown): value is JavaObject {
  return typeof value === 'object' && value !== null && (value as JavaObject)[TYPE] !== undefined;
}
