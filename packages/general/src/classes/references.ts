import type { JavaObject } from '../base/java-object.js';
import * as runtime from '../generated/operations.js';
import { outsideLocalFrames } from '../objects/local-frames.js';
import { release } from '../objects/wrappers.js';
import { typeNamed } from '../reflection/java-type.js';
import { constructorsOf } from './class-object.js';

/** A Java object that refers to another, and that no local frame releases. */
abstract class Reference implements Disposable {
  readonly #holder: JavaObject;

  constructor(holderClass: string, object: JavaObject) {
    const constructors = constructorsOf(typeNamed(holderClass));
    this.#holder = outsideLocalFrames(() => constructors.call(undefined, [object]) as JavaObject);
  }

  protected referent(): unknown {
    return runtime.referent(this.#holder);
  }

  /** Gives up the reference now. */
  [Symbol.dispose](): void {
    release(this.#holder);
  }
}

/** Keeps an object even when its wrapper is released, by a local frame or by someone else. */
export class GlobalRef<T extends JavaObject = JavaObject> extends Reference {
  constructor(object: T) {
    super('java.util.concurrent.atomic.AtomicReference', object);
  }

  /** The object. */
  get(): T {
    return this.referent() as T;
  }
}

/** Refers to an object without keeping it from Java's collector. */
export class WeakGlobalRef<T extends JavaObject = JavaObject> extends Reference {
  constructor(object: T) {
    super('java.lang.ref.WeakReference', object);
  }

  /** Null once the object has been collected. */
  get(): T | null {
    return this.referent() as T | null;
  }
}
