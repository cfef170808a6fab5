// What generated declarations are written with.
export type { JavaObject } from './base/java-object.js';
export type * from './types/classes.js';
export type * from './types/parameters.js';
export type { JavaPrimitive } from './values/typed-values.js';

/** The imported class for each binary name. Generated declarations add to it, and `importClass` looks in it. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to
export interface JavaClasses {}
