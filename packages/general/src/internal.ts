// For bbmc's own packages. Nothing here is promised to stay.
export { requestDrain } from './callbacks/dispatch.js';
export { type ExtendableRequest, setExtendableResolver } from './callbacks/extendable.js';
export { confined, describeMethods, type MethodSummary } from './callbacks/implement.js';
export { CONFINED } from './callbacks/subclass.js';
export { explainMissingClasses, explainMissingMembers } from './classes/missing.js';
export { extendPrototype } from './classes/prototypes.js';
export { parseMethodDescriptor } from './env/descriptors.js';
export { classLoader, currentRealm, onInterrupt, parkForHost, runtimeLoader, setClassLoader } from './env/hosting.js';
export { requireMember } from './env/lookup.js';
export { nearest } from './errors/nearest.js';
export { type NativeDeclarations, readNativeDeclarations } from './natives/declarations.js';
export { exportsOf } from './natives/library.js';
export { symbolsOf } from './natives/mangling.js';
export { launchProgram, type Program } from './natives/program.js';
export { isJavaObject } from './objects/java-object.js';
export { readElements } from './values/from-java.js';
export { Budget } from './values/limits.js';
