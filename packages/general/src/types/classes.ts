import type { JavaObject } from '../base/java-object.js';
import type { SharedJNIEnv } from '../env/shared-jni-env.js';
import type { JavaClasses } from '../types.js';
import type { JavaException } from '../values/java-exception.js';

/** An instance of the named class, with no members but those of every wrapper. */
export type Branded<Name extends string> = JavaObject & { readonly [Key in ` ${Name}`]: unknown };

/** An instance of the named class, with its members if there are declarations of it. */
export type InstanceOf<Name extends string> = Name extends keyof JavaClasses
  ? JavaClasses[Name]['prototype']
  : Branded<Name>;

/** An imported class or interface whose instances are `T`. */
export interface ImportedClass<T = unknown> {
  /** Gives the type of the instances. */
  readonly prototype: T;
  /** The binary name, such as `java.util.Map$Entry`. */
  readonly className: string;
}

/** What every imported class has besides its Java members. */
export interface ClassStatics {
  /** The binary name, such as `java.util.Map$Entry`. */
  readonly className: string;
  /** Its `java.lang.Class`. */
  readonly class: InstanceOf<'java.lang.Class'>;
  /** Gives the object as this class. It throws on null and on another class. */
  fromRaw<T>(this: ImportedClass<T>, env: SharedJNIEnv, object: unknown): T;
  /** Makes an instance whose methods are the `__extends__CLASS__NAME__METHOD` functions that a library exports. */
  fromExtendable<T>(
    this: ImportedClass<T>,
    env: SharedJNIEnv,
    plugin: JavaObject,
    address: number,
    library: string,
    name: string,
  ): T;
}

/** What is caught when Java throws a `T`. */
export type Thrown<T> = JavaException & { readonly throwable: T };
