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
