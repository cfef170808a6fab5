export { BbmcError, JdkNotFoundError, JvmStartError, UnsupportedRuntimeError } from '@bbmc/native';
export type { JvmOptions } from '@bbmc/native/internal';
export { callAsync } from './async/call-async.js';
export { implement } from './callbacks/implement.js';
export type { ClassLike } from './classes/class-object.js';
export { importClass, type JavaClass, lazyClass } from './classes/import-class.js';
export { keepAlive, startJvm } from './env/lifetime.js';
export { MemoryMap } from './env/memory-map.js';
export type { GlobalRef, WeakGlobalRef } from './env/references.js';
export { type BridgeStatistics, SharedJNIEnv } from './env/shared-jni-env.js';
export {
  AmbiguousOverloadError,
  ClassNotFoundError,
  ConversionError,
  DeadlockError,
  IllegalUseError,
  InvalidDescriptorError,
  MissingMemberError,
  MissingMethodsError,
  NoMatchingOverloadError,
  OutOfBoundsError,
  ReleasedObjectError,
  ValueLimitError,
} from './errors/errors.js';
export { JavaException } from './errors/java-exception.js';
export { registerNativeLibrary } from './natives/library.js';
export { type NativeMethods, registerNatives, unregisterNatives } from './natives/register.js';
export { JavaObject } from './objects/java-object.js';
export { signature } from './overloads/signature.js';
export { cast, type JavaCast } from './values/cast.js';
export type { JavaArray } from './values/live-arrays.js';
export {
  type JavaPrimitive,
  jboolean,
  jbyte,
  jchar,
  jdouble,
  jfloat,
  jint,
  jlong,
  jshort,
} from './values/primitives.js';
