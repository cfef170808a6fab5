// A Java method called `then`, as on Brigadier's builders. JavaScript takes any object that has one for a promise.
//
// `await` calls `then` with two functions and reads `then` again from whatever the first is given. So the object passes
// itself, and has no `then` for that one read.

import type { JavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import { choose } from '../overloads/choose.js';
import type { JavaType } from '../reflection/java-type.js';
import { type Member, offered } from '../reflection/member.js';

type Callable = (...args: unknown[]) => unknown;
type Chainable = JavaObject & { then$: Callable };

const overloadsByType = new WeakMap<JavaType, Member[]>();
let settling: JavaObject | undefined;

/** The functions that settle a promise are V8's own, and unlike bound ones have no name. */
function isResolver(value: Callable): boolean {
  return value.name === '' && Function.prototype.toString.call(value).endsWith('{ [native code] }');
}

/** A library's promises settle through ordinary functions, which are Java's only if it has an overload for them. */
function takes(object: JavaObject, args: readonly unknown[]): boolean {
  const overloads = overloadsByType.get(object[TYPE]) ?? offered('overloads', object[TYPE], 'then');
  overloadsByType.set(object[TYPE], overloads);
  return choose(overloads, args).length > 0;
}

function then(this: Chainable, ...args: unknown[]): unknown {
  const resolve = args[0] as Callable | undefined;
  if (typeof resolve !== 'function' || !(isResolver(resolve) || !takes(this, args))) return this.then$(...args);
  settling = this;
  try {
    return resolve(this);
  } finally {
    settling = undefined;
  }
}

export const thenProperty: PropertyDescriptor = {
  configurable: true,
  get(this: JavaObject): unknown {
    return this === settling ? undefined : then;
  },
};
