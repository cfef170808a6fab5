// Java's `new` for a declared class. Java must finish its superclass's constructor before anything else has the object,
// but only the JavaScript constructor knows the arguments for it. So that runs as far as `super(...)` to tell them, and
// runs again, in full, on the finished object.

import type { JavaObject } from '../base/java-object.js';
import { addInstance, constructThrough, type Definition } from '../callbacks/subclass.js';
import { IllegalUseError } from '../errors/errors.js';
import { peerObject } from '../objects/peers.js';
import type { Parameter } from '../reflection/member.js';
import { JavaCast } from '../values/typed-values.js';
import type { Outline } from './plan.js';

/** Keeps each from going dormant between the two steps. */
const unfinished = new Set<JavaObject>();
const REACHED_SUPER = Symbol('reached super');

/** The number of the route, the new instance's peer, and the arguments for the superclass's constructor. */
export function beginConstruction(outline: Outline, definition: Definition, args: readonly unknown[]): unknown[] {
  const takesArguments = outline.routes.some(({ parameters }) => parameters.length > 0);
  const [chosen, values] = definition.constructors.resolve(takesArguments ? argumentsOfSuper(outline, args) : []);
  const route = outline.routes.findIndex(({ descriptor }) => descriptor === chosen.descriptor.replace(/L.*?;/, ''));
  const instance = definition.allocate();
  unfinished.add(instance);
  const typed = values.map((value, at) => new JavaCast(value, (chosen.parameters[at] as Parameter).type));
  return [route, peerObject(addInstance(definition, instance)), ...typed];
}

export function finishConstruction({ subclass }: Outline, instance: JavaObject, args: readonly unknown[]): void {
  unfinished.delete(instance);
  constructThrough(subclass, args, () => instance);
}

function argumentsOfSuper({ subclass, lineage }: Outline, args: readonly unknown[]): readonly unknown[] {
  let found: readonly unknown[] | undefined;
  try {
    constructThrough(subclass, args, (given) => {
      found = given;
      throw REACHED_SUPER;
    });
  } catch (error) {
    if (!found) throw error;
  }
  if (found) return found;
  throw new IllegalUseError(`Java cannot construct ${lineage.label}, whose constructor does not call super().`);
}
