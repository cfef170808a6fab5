import { constructorsOf } from '../classes/class-object.js';
import { typeNamed } from '../classes/java-type.js';
import { operationAs } from '../frame/call.js';
import { Mode } from '../frame/layout.js';
import type { JavaObject } from '../objects/java-object.js';
import { outsideLocalFrames } from '../objects/local-frames.js';
import { release } from '../objects/wrappers.js';

/** A Java object that refers to another, and that no local frame releases. */
abstract class Reference implements Disposable {
  readonly #holder: JavaObject;

  constructor(holderClass: string, object: JavaObject) {
    const constructors = constructorsOf(typeNamed(holderClass));
    this.#holder = outsideLocalFrames(() => constructors.call(undefined, [object]) as JavaObject);
  }

  protected referent(): unknown {
    return operationAs(Mode.AS_OBJECT, 'referent', this.#holder);
  }

  [Symbol.dispose](): void {
    release(this.#holder);
  }
}

/** Keeps an object even when its wrapper is released, by a local frame or by someone else. */
export class GlobalRef<T extends JavaObject = JavaObject> extends Reference {
  constructor(object: T) {
    super('java.util.concurrent.atomic.AtomicReference', object);
  }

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
