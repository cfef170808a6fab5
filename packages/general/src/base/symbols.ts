/** A wrapper's number in the handle table. Zero when it has none. */
export const HANDLE: unique symbol = Symbol('handle');
/** What a young wrapper is watched with. */
export const BATCH: unique symbol = Symbol('batch');
/** On each prototype, the class of the objects that have it. */
export const TYPE: unique symbol = Symbol('type');
/** On each imported class, what it stands for. */
export const SHELL: unique symbol = Symbol('class');
