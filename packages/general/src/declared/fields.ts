// A declared field is stored only in Java, where reflection reads and writes it. In JavaScript it is an accessor.

import type { JavaObject } from '../base/java-object.js';
import { fieldProperty } from '../classes/fields.js';
import type { JavaType } from '../reflection/java-type.js';

export type Accessors = ReadonlyMap<PropertyKey, PropertyDescriptor>;

export function accessorFor(owner: JavaType, name: string): PropertyDescriptor {
  return { ...fieldProperty(owner, name), enumerable: true };
}

/**
 * Makes instances that have the accessors as their own properties. A class's `name = 'x'` does not assign: it defines
 * a property, which would take the accessor's place. Only a proxy sees that happen.
 */
export function allocatorOf(prototype: object, accessors: Accessors): () => JavaObject {
  if (accessors.size === 0) return () => Object.create(prototype);
  const properties: PropertyDescriptorMap = Object.fromEntries(accessors);
  return () => {
    const instance: JavaObject = new Proxy(Object.create(prototype, properties), {
      defineProperty(target, key, property) {
        const accessor = 'value' in property ? accessors.get(key) : undefined;
        if (!accessor) return Reflect.defineProperty(target, key, property);
        initialize(instance, accessor, property.value);
        return true;
      },
    });
    return instance;
  };
}

/** A field with no initializer keeps Java's zero or null. */
function initialize(owner: object, accessor: PropertyDescriptor, value: unknown): void {
  if (value !== undefined) accessor.set?.call(owner, value);
}

const staticAccessors = new WeakMap<object, Accessors>();

export function moveStaticFields(subclass: object, accessors: Accessors): void {
  staticAccessors.set(subclass, accessors);
  for (const name of accessors.keys()) moveStaticField(subclass, name);
}

/** Also for a field whose own initializer has had the Java class made, and so was defined over its accessor. */
export function moveStaticField(subclass: object, name: PropertyKey): void {
  const accessor = staticAccessors.get(subclass)?.get(name);
  if (!accessor) return;
  const value: unknown = Object.getOwnPropertyDescriptor(subclass, name)?.value;
  Object.defineProperty(subclass, name, accessor);
  initialize(subclass, accessor, value);
}
