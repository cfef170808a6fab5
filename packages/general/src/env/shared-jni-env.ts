import { type ClassLike, isJavaObject, type JavaObject } from '../base/java-object.js';
import { HANDLE, TYPE } from '../base/symbols.js';
import { confined } from '../callbacks/implement.js';
import { classOf, requireConcrete, typeOfClass } from '../classes/class-object.js';
import { setField } from '../classes/fields.js';
import type { JavaClass } from '../classes/import-class.js';
import { GlobalRef, WeakGlobalRef } from '../classes/references.js';
import { ConversionError, OutOfBoundsError, ReleasedObjectError } from '../errors/errors.js';
import { connect, native } from '../frame/connection.js';
import * as runtime from '../generated/operations.js';
import { type NativeMethods, registerNatives, unregisterNatives } from '../natives/register.js';
import { collectGarbage } from '../objects/collector.js';
import { withLocalFrame } from '../objects/local-frames.js';
import { peerCount } from '../objects/peer-table.js';
import { release } from '../objects/wrappers.js';
import { type JavaType, typeById, typeNamed } from '../reflection/java-type.js';
import type { Member } from '../reflection/member.js';
import type { TypedArray } from '../reflection/primitives.js';
import { describeValue } from '../values/describe.js';
import { requireFit } from '../values/fit.js';
import { toThrowable, toThrown } from '../values/java-exception.js';
import { arrayLength, getElement, getRegion, type JavaArray, setRegion } from '../values/live-arrays.js';
import { toJavaObject } from '../values/to-java.js';
import { directBufferMemory, newDirectByteBuffer } from './buffers.js';
import { classLoader } from './hosting.js';
import { lookUp } from './lookup.js';

/** What `SharedJNIEnv.statistics` gives. */
export interface BridgeStatistics {
  /** The Java objects that this thread's JavaScript holds. */
  readonly handles: number;
  /** The JavaScript values that Java holds: callbacks, subclass instances, thrown errors and shared buffers. */
  readonly callbacks: number;
  /** How calls reach Java: by JNI, or by an upcall stub, which needs JDK 22 or newer. */
  readonly transport: 'jni' | 'upcall';
}

let shared: SharedJNIEnv | undefined;

/**
 * JNI's functions, checked. There is one environment, valid on whichever thread is running the code. Members are named
 * by descriptor and may be private. Values convert as in ordinary calls, except that arrays come back live.
 */
export class SharedJNIEnv {
  /** Gives the one environment that there is. */
  constructor(_env?: SharedJNIEnv) {
    shared ??= this;
    // biome-ignore lint/correctness/noConstructorReturn: every handle to the environment is the same one
    return shared;
  }

  /** Gives this same environment, for code in BlackboxMC's conventions. */
  clone(): SharedJNIEnv {
    return this;
  }

  /** JNI's version, with the major number in the upper 16 bits. */
  getVersion(): number {
    connect();
    return native.jniVersion;
  }

  /** The class of a name. It throws a `ClassNotFoundError` if there is none. */
  findClass(name: string): JavaClass {
    return classOf(typeOfClass(name));
  }

  /** Defines a class from its class file, by default in the loader in which `findClass` looks. */
  defineClass(classFile: Uint8Array | Int8Array, loader: JavaObject = classLoader()): JavaClass {
    instanceOf(loader, 'java.lang.ClassLoader', 'defineClass');
    const file = instanceOf(converted(classFile, 'byte[]', 'defineClass'), 'byte[]', 'defineClass');
    return classOf(typeById(runtime.typeId(runtime.defineClass(loader, file))));
  }

  /** The class of an object. */
  getObjectClass(object: JavaObject): JavaClass {
    return classOf(typeOf(object, 'getObjectClass'));
  }

  /** Null for `Object`, an interface and a primitive. */
  getSuperclass(type: ClassLike): JavaClass | null {
    const { superclass } = typeOfClass(type);
    return superclass ? classOf(superclass) : null;
  }

  /** In JNI's order: whether a `from` can be used as a `to`. */
  isAssignableFrom(from: ClassLike, to: ClassLike): boolean {
    return typeOfClass(from).isSubtypeOf(typeOfClass(to));
  }

  /** As in JNI, null is an instance of every class. */
  isInstanceOf(object: JavaObject | null, type: ClassLike): boolean {
    const target = typeOfClass(type);
    return object === null || typeOf(object, 'isInstanceOf').isSubtypeOf(target);
  }

  /** Java's `==`. */
  isSameObject(a: JavaObject | null, b: JavaObject | null): boolean {
    for (const object of [a, b]) if (object !== null) typeOf(object, 'isSameObject');
    return a === b;
  }

  /** Calls the constructor that has this descriptor, such as `(I)V`. */
  newObject(type: ClassLike, descriptor: string, args: readonly unknown[] = []): JavaObject {
    const target = typeOfClass(type);
    requireConcrete(target);
    return lookUp('constructors', target, '<init>', descriptor, false).call(undefined, listOf(args)) as JavaObject;
  }

  /** Calls a method of an object, by its name and descriptor. */
  callMethod(object: JavaObject, name: string, descriptor: string, args: readonly unknown[] = []): unknown {
    return lookUp('methods', typeOf(object, 'callMethod'), name, descriptor, false).call(object, listOf(args));
  }

  /** Calls a static method, by its name and descriptor. */
  callStaticMethod(type: ClassLike, name: string, descriptor: string, args: readonly unknown[] = []): unknown {
    return lookUp('methods', typeOfClass(type), name, descriptor, true).call(undefined, listOf(args));
  }

  /** Calls `type`'s own version of a method, as `super` does. */
  callNonvirtualMethod(
    object: JavaObject,
    type: ClassLike,
    name: string,
    descriptor: string,
    args: readonly unknown[] = [],
  ): unknown {
    instanceOf(object, type, 'callNonvirtualMethod');
    return lookUp('nonvirtual', typeOfClass(type), name, descriptor, false).call(object, listOf(args));
  }

  /** `owner` names the class to look in, for a field that a subclass hides. */
  getField(object: JavaObject, name: string, descriptor: string, owner?: ClassLike): unknown {
    return lookUp('getter', ownerOf(object, owner, 'getField'), name, descriptor, false).call(object, []);
  }

  /** Sets a field of an object. `owner` is as for `getField`. */
  setField(object: JavaObject, name: string, descriptor: string, value: unknown, owner?: ClassLike): void {
    const type = ownerOf(object, owner, 'setField');
    setField(
      lookUp('setter', type, name, descriptor, false).members[0] as Member,
      object,
      value,
      `${type.simpleName}.${name}`,
    );
  }

  /** Reads a static field. */
  getStaticField(type: ClassLike, name: string, descriptor: string): unknown {
    return lookUp('getter', typeOfClass(type), name, descriptor, true).call(undefined, []);
  }

  /** Sets a static field. */
  setStaticField(type: ClassLike, name: string, descriptor: string, value: unknown): void {
    const { owner, members } = lookUp('setter', typeOfClass(type), name, descriptor, true);
    setField(members[0] as Member, undefined, value, `${owner.simpleName}.${name}`);
  }

  /** A `java.lang.String` as an object, for when its identity matters. */
  newString(text: string): JavaObject {
    return instanceOf(converted(text, 'java.lang.String', 'newString'), 'java.lang.String', 'newString');
  }

  /** The text of a `java.lang.String`. */
  getString(string: JavaObject | string): string {
    return typeof string === 'string'
      ? string
      : (runtime.asValue(instanceOf(string, 'java.lang.String', 'getString')) as string);
  }

  /** A live array of a length, or holding some values. `component` may be a primitive's name. */
  newArray(component: ClassLike, lengthOrValues: number | TypedArray | readonly unknown[]): JavaArray {
    const type = typeOfClass(component);
    if (typeof lengthOrValues !== 'number') {
      const array = this.newArray(component, lengthOrValues?.length);
      setRegion(array, 0, lengthOrValues);
      return array;
    }
    if (!Object.is(lengthOrValues | 0, lengthOrValues) || lengthOrValues < 0) {
      throw new OutOfBoundsError(`An array cannot have the length ${lengthOrValues}.`);
    }
    return runtime.newArray(type, lengthOrValues) as JavaArray;
  }

  /** The length of a live array. */
  getArrayLength(array: JavaObject): number {
    return arrayLength(array);
  }

  /** Reads one element of a live array. */
  getArrayElement(array: JavaObject, index: number): unknown {
    return getElement(array, index);
  }

  /** Sets one element of a live array. */
  setArrayElement(array: JavaObject, index: number, value: unknown): void {
    setRegion(array, index, [value]);
  }

  /** A copy of part of a live array: a typed array for primitives. */
  getArrayRegion(array: JavaObject, start: number, length: number): TypedArray | unknown[] {
    return getRegion(array, start, length);
  }

  /** Copies values into a live array, from the index `start` on. */
  setArrayRegion(array: JavaObject, start: number, values: TypedArray | readonly unknown[]): void {
    setRegion(array, start, values);
  }

  /** A `ByteBuffer` over JavaScript's memory, which is kept for as long as Java holds the buffer. */
  newDirectByteBuffer(memory: ArrayBufferLike | ArrayBufferView): JavaObject {
    return newDirectByteBuffer(memory);
  }

  /** An `ArrayBuffer` over the whole of a direct `ByteBuffer`'s memory, which it keeps alive. */
  getDirectBuffer(buffer: JavaObject): ArrayBuffer {
    return directBufferMemory(buffer);
  }

  /** A reference that keeps an object even when its wrapper is released. */
  newGlobalRef<T extends JavaObject>(object: T): GlobalRef<T> {
    typeOf(object, 'newGlobalRef');
    return new GlobalRef(object);
  }

  /** A reference that does not keep an object from Java's collector. */
  newWeakGlobalRef<T extends JavaObject>(object: T): WeakGlobalRef<T> {
    typeOf(object, 'newWeakGlobalRef');
    return new WeakGlobalRef(object);
  }

  /** Lets go of an object now. Unlike `Symbol.dispose`, it does not close an `AutoCloseable`. */
  release(object: JavaObject): void {
    if (!isJavaObject(object)) typeOf(object, 'release');
    release(object);
  }

  /** Runs a synchronous function, then releases the wrappers that were first made in it, except its result. */
  withLocalFrame<T>(body: () => T): T {
    return withLocalFrame(body);
  }

  /** Throws a `Throwable` as a `JavaException`. In a callback, Java catches that very object. */
  throw(throwable: JavaObject): never {
    throw toThrown(instanceOf(throwable, 'java.lang.Throwable', 'throw'));
  }

  /** Makes an exception of a class, with a message, and throws it. */
  throwNew(type: ClassLike, message: string): never {
    return this.throw(this.newObject(type, '(Ljava/lang/String;)V', [message]));
  }

  /** The `Throwable` that Java would see if this caught value were thrown at it. */
  toThrowable(error: unknown): JavaObject {
    return toThrowable(error);
  }

  /** Runs a synchronous function while holding an object's monitor, or a class's. */
  synchronized<T>(object: JavaObject | { readonly className: string }, body: () => T): T {
    const monitor =
      typeof object === 'function' ? typeOfClass(object) : instanceOf(object, 'java.lang.Object', 'synchronized');
    let result: T | undefined;
    let run: (() => T) | undefined = body;
    const task = confined('java.lang.Runnable', () => {
      result = run?.();
    });
    try {
      runtime.runSynchronized(monitor, task);
      return result as T;
    } finally {
      // Java may not collect the task for a long time.
      result = run = undefined;
      release(task);
    }
  }

  /** Makes functions the bodies of a class's `native` methods. */
  registerNatives(type: ClassLike, methods: NativeMethods): void {
    registerNatives(type, methods);
  }

  /** Undoes `registerNatives`. */
  unregisterNatives(type: ClassLike): void {
    unregisterNatives(type);
  }

  /** Runs both collectors now. The bridge does this by itself when a heap needs it. */
  collectGarbage(): void {
    connect();
    collectGarbage();
  }

  /** How much each side holds of the other now, for finding leaks. */
  statistics(): BridgeStatistics {
    return {
      handles: runtime.handleCount(),
      callbacks: peerCount(),
      transport: runtime.usesUpcalls() ? 'upcall' : 'jni',
    };
  }
}

function typeOf(object: unknown, caller: string): JavaType {
  if (!isJavaObject(object)) {
    throw new ConversionError('java.lang.Object', `${caller} needs a Java object, not ${describeValue(object)}.`);
  }
  if (object[HANDLE] === 0) throw new ReleasedObjectError(object[TYPE].name);
  return object[TYPE];
}

function instanceOf(object: unknown, type: ClassLike, caller: string): JavaObject {
  const expected = typeOfClass(type);
  if (typeOf(object, caller).isSubtypeOf(expected)) return object as JavaObject;
  throw new ConversionError(expected.name, `${caller} needs a ${expected.simpleName}, not ${describeValue(object)}.`);
}

function ownerOf(object: JavaObject, owner: ClassLike | undefined, caller: string): JavaType {
  if (owner === undefined) return typeOf(object, caller);
  instanceOf(object, owner, caller);
  return typeOfClass(owner);
}

function converted(value: unknown, typeName: string, caller: string): JavaObject | null {
  const parameter = { type: typeNamed(typeName) };
  requireFit(value, parameter, caller);
  return toJavaObject(value, parameter);
}

function listOf(args: readonly unknown[]): readonly unknown[] {
  if (Array.isArray(args)) return args;
  throw new ConversionError('array', `The arguments go in an array, and this is ${describeValue(args)}.`);
}
