// For bbmc's own packages. Nothing here is promised to stay.
import './set-up.js';

export { type ExtendableRequest, setExtendableResolver } from './base/extendable.js';
export { isJavaObject } from './base/java-object.js';
export { requestDrain } from './callbacks/dispatch.js';
export { confined, describeMethods, type MethodSummary } from './callbacks/implement.js';
export { CONFINED } from './callbacks/subclass.js';
export { lazyClasses } from './classes/class-object.js';
export { hasClass } from './classes/import-class.js';
export { extendPrototype } from './classes/prototypes.js';
export { superviseAnnotated } from './declared/link.js';
export { classLoader, currentRealm, onInterrupt, parkForHost, runtimeLoader, setClassLoader } from './env/hosting.js';
export { requireMember } from './env/lookup.js';
export { exportsOf } from './env/native-library.js';
export { nearest } from './errors/nearest.js';
export { readNativeDeclarations } from './natives/binding.js';
export { symbolsOf } from './natives/mangling.js';
export { launchProgram, type Program } from './natives/program.js';
export { parseMethodDescriptor } from './reflection/descriptors.js';
export { type MemberUse, type StaticMethod, setLinkage } from './reflection/linkage.js';
export { explainMissingClasses, explainMissingMembers } from './reflection/missing.js';
export type { NativeDeclarations } from './runtime/descriptions.js';
export { readElements } from './values/from-java.js';
export { toThrown } from './values/java-exception.js';
export { Budget } from './values/limits.js';
export { inferFromConstants, inferFromDataClass } from './values/type-arguments.js';
