// What can be written into the frame, besides JavaScript's primitives and wrappers.

import type { JavaObject } from '../base/java-object.js';
import type { Tag } from '../generated/numbers.js';

/** A Java object that has no wrapper and is on its way to one call. Java frees the handle when it reads it. */
export class Temporary {
  /** Zero once it has been sent. */
  handle: number;

  constructor(handle: number) {
    this.handle = handle;
  }
}

/** A handle that Java reads without freeing. */
export class Borrowed {
  readonly handle: number;

  constructor(handle: number) {
    this.handle = handle;
  }
}

/** A Java object in any of its forms. A class stands for its `java.lang.Class`. */
export type Reference = JavaObject | Temporary | Borrowed | TypeNumber | null;

/** A class, by its number in the realm's table. */
export class TypeNumber {
  readonly id: number;

  constructor(id: number) {
    this.id = id;
  }
}

/** A value that can be written into the frame. */
export interface Wire {
  readonly tag: Tag;
  readonly value: unknown;
}
