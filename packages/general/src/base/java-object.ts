// biome-ignore-all lint/complexity/noThisInStatic: every imported class inherits these, and `this` says which
import { type InspectOptionsStylized, inspect } from 'node:util';
// biome-ignore lint/style/noRestrictedImports: only a type, which JavaObject's own members have in their signatures
import type { SharedJNIEnv } from '../env/shared-jni-env.js';
// biome-ignore lint/style/noRestrictedImports: only a type, which JavaObject's own members have in their signatures
import type { JavaType } from '../reflection/java-type.js';
import { fromExtendable } from './extendable.js';
import { inspectObject } from './inspect.js';
import { BATCH, HANDLE, SHELL, TYPE } from './symbols.js';

/** An imported class, a `java.lang.Class`, or a class's name. */
export type ClassLike = string | JavaObject | { readonly className: string };

/** What JavaObject's own members need of the floors above. set-up.ts fills it in. */
interface ClassOperations {
  constructAs(jsClass: typeof JavaObject, args: readonly unknown[]): JavaObject;
  nameOfClass(jsClass: typeof JavaObject): string;
  classObjectOf(jsClass: typeof JavaObject): JavaObject;
  fromRaw(jsClass: typeof JavaObject, object: unknown): JavaObject;
  isInstance(candidate: unknown, jsClass: typeof JavaObject): boolean;
  typeOfClass(value: unknown): JavaType;
  release(wrapper: JavaObject): void;
  env(): SharedJNIEnv;
}

export const classOperations = {} as ClassOperations;

/** The base of every wrapper of a Java object. One Java object has one wrapper, so `===` is Java's `==`. */
export class JavaObject {
  declare [HANDLE]: number;
  declare [BATCH]: object | undefined;
  declare readonly [TYPE]: JavaType;

  constructor(...args: never[]) {
    // biome-ignore lint/correctness/noConstructorReturn: the wrapper is made when Java has made the object
    return classOperations.constructAs(new.target, args);
  }

  /** The binary name, such as `java.util.Map$Entry`. */
  static get className(): string {
    return classOperations.nameOfClass(this);
  }

  /** The `java.lang.Class` object. */
  static get class(): JavaObject {
    return classOperations.classObjectOf(this);
  }

  /** Gives the object back, typed as this class. Throws if it is null or of another class. */
  static fromRaw(_env: SharedJNIEnv, object: unknown): JavaObject {
    return classOperations.fromRaw(this, object);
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
    return classOperations.isInstance(value, this);
  }

  /** The object as JNI functions take it, which is this same wrapper. */
  jniObject(): this {
    return this;
  }

  /** The environment, for JNI's functions. */
  jniRef(): SharedJNIEnv {
    return classOperations.env();
  }

  /** Whether this object is an instance of a class, which may be given by its name. */
  instanceOf(type: ClassLike): boolean {
    return this[TYPE].isSubtypeOf(classOperations.typeOfClass(type));
  }

  /** Lets go of the Java object now, for everyone who has this wrapper. Using the wrapper afterwards throws. */
  [Symbol.dispose](): void {
    classOperations.release(this);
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
    return stylize(
      `[class ${(Object.hasOwn(this, SHELL) && (this as { [SHELL]?: { name: string } })[SHELL]?.name) || this.name}]`,
      'special',
    );
  },
});

export function isJavaObject(value: unknown): value is JavaObject {
  return typeof value === 'object' && value !== null && (value as JavaObject)[TYPE] !== undefined;
}

export function isJavaClass(value: unknown): value is typeof JavaObject {
  return (
    value === JavaObject || (typeof value === 'function' && Object.prototype.isPrototypeOf.call(JavaObject, value))
  );
}
