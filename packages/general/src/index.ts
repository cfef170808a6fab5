import './set-up.js';

export { BbmcError, JdkNotFoundError, JvmStartError, UnsupportedRuntimeError } from '@bbmc/native';
export type { JvmOptions } from '@bbmc/native/internal';
export { callAsync } from './async/call-async.js';
export type { ClassLike } from './base/java-object.js';
export { JavaObject } from './base/java-object.js';
export { implement } from './callbacks/implement.js';
export { instanceOf } from './chains/instance-of.js';
export { type GetterReader, reader } from './chains/reader.js';
export type { GetterColumns, GetterFilter, GetterSelection, GetterValues } from './chains/types.js';
export { cast } from './classes/cast.js';
export { importClass, type JavaClass, lazyClass } from './classes/import-class.js';
export type { GlobalRef, WeakGlobalRef } from './classes/references.js';
export { signature } from './classes/signature.js';
export { declareClass } from './declared/declaration.js';
export { annotation, javaClass, javaConstructor, javaField, javaMethod } from './declared/decorators.js';
export { generic } from './declared/type-names.js';
export { MemoryMap } from './env/memory-map.js';
export { registerNativeLibrary } from './env/native-library.js';
export { type BridgeStatistics, SharedJNIEnv } from './env/shared-jni-env.js';
export { startJvm } from './env/start.js';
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
export { type NativeMethods, registerNatives, unregisterNatives } from './natives/register.js';
export { keepAlive } from './runtime/keep-alive.js';
export type { AppliedAnnotation, ClassDeclaration, TypeLike } from './types/declarations.js';
export { JavaException } from './values/java-exception.js';
export type { JavaArray } from './values/live-arrays.js';
export { jboolean, jbyte, jchar, jdouble, jfloat, jint, jlong, jshort } from './values/typed-numbers.js';
export type { JavaCast, JavaPrimitive } from './values/typed-values.js';
