// Turns JavaScript values into what the frame can carry. Each value must already have been found to fit.

import { types } from 'node:util';
import { isJavaClass, isJavaObject, type JavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import { native } from '../frame/connection.js';
import { Borrowed, Temporary, type Wire } from '../frame/operands.js';
import { Limit, Tag } from '../generated/numbers.js';
import * as runtime from '../generated/operations.js';
import { type JavaType, typeNamed } from '../reflection/java-type.js';
import type { Parameter } from '../reflection/member.js';
import { CHAR, elementTypeOf, literalType, type Primitive, primitiveNamed } from '../reflection/primitives.js';
import { type Container, containerFor } from './containers.js';
import { converters } from './converters.js';
import { counterpartOf, hasCounterpart } from './counterparts.js';
import { toThrowable } from './java-exception.js';
import { Budget } from './limits.js';
import { JavaCast, JavaPrimitive } from './typed-values.js';

/** The tag for a value that needs no conversion, else undefined. It depends only on the value's kind. */
export function plainTag(value: unknown, type: JavaType): Tag | undefined {
  if (value === null || value === undefined) return Tag.NULL;
  if (typeof value === 'object') return isJavaObject(value) && !type.primitive ? Tag.OBJECT : undefined;
  if (typeof value === 'function' || hasCounterpart(value, type)) return undefined;
  const primitive = type.primitive ?? type.unboxed;
  return primitive?.tag ?? (typeof value === 'string' ? Tag.STRING : literalType(value as number).tag);
}

/** The conversions for one call. `finish` must follow, whatever happens. */
export class Transfer {
  readonly #writesBack: boolean;
  // Most calls need none of these.
  #budget: Budget | undefined;
  #temporaries: Temporary[] | undefined;
  #lent: Map<ArrayBufferView, Borrowed & { letter: number }> | undefined;

  /** With `writesBack`, what Java writes into the copy of a typed array is copied back at the end. */
  constructor(writesBack: boolean) {
    this.#writesBack = writesBack;
  }

  convert(value: unknown, parameter: Parameter): Wire {
    const { type } = parameter;
    const tag = plainTag(value, type);
    if (tag !== undefined) return { tag, value };
    if (isJavaClass(value)) return { tag: Tag.CLASS, value: converters.typeOfClass(value) };
    if (typeof value === 'function') return { tag: Tag.OBJECT, value: converters.implementationOf(value, type) };
    if (hasCounterpart(value, type)) return { tag: Tag.OBJECT, value: counterpartOf(value, type) };
    const object = value as object;
    if (isJavaObject(object)) return widened(runtime.asValue(object), object[TYPE].unboxed as Primitive, type);
    if (object instanceof JavaPrimitive) return widened(object.value, primitiveNamed(object.type) as Primitive, type);
    if (object instanceof JavaCast) return this.#convertCast(object, type);
    if (ArrayBuffer.isView(object)) return this.#typedArray(object, type);
    if (types.isPromise(object)) return { tag: Tag.OBJECT, value: converters.futureOf(object) };
    if (object instanceof Error) return { tag: Tag.OBJECT, value: toThrowable(object) };
    const container = containerFor(object, parameter);
    if (!container) return { tag: Tag.OBJECT, value: converters.implementationOf(object, type) };
    this.#budget ??= new Budget();
    return { tag: Tag.TEMPORARY, value: this.#budget.within(container.size, () => this.#container(container)) };
  }

  finish(): void {
    if (this.#temporaries === undefined && this.#lent === undefined) return;
    for (const { handle } of this.#temporaries ?? []) if (handle !== 0) runtime.free(handle);
    for (const [view, { handle, letter }] of this.#lent ?? []) native.readRegion(letter, view, handle, 0, true);
  }

  #convertCast({ value, type: castType }: JavaCast, type: JavaType): Wire {
    const wire = this.convert(value, { type: castType });
    const primitive = castType.primitive ?? castType.unboxed;
    return primitive && type.primitive && wire.tag === primitive.tag ? widened(wire.value, primitive, type) : wire;
  }

  #typedArray(view: ArrayBufferView, type: JavaType): Wire {
    const { letter } = type.component?.primitive ?? (elementTypeOf(view) as Primitive);
    if (!this.#writesBack)
      return { tag: Tag.TEMPORARY, value: this.#own(new Temporary(native.newArray(letter, view))) };
    this.#lent ??= new Map();
    // One typed array given twice is one Java array.
    const array = this.#lent.get(view) ?? Object.assign(new Borrowed(native.newArray(letter, view)), { letter });
    this.#lent.set(view, array);
    return { tag: Tag.OBJECT, value: array };
  }

  #container({ kind, elements, slots }: Container): Temporary {
    const component = kind === 'array' ? (slots[0] as Parameter).type : typeNamed('java.lang.Object');
    const values = elements();
    const array = component.primitive
      ? this.#primitiveArray(values, component, component.primitive)
      : this.#objectArray(values, component, slots);
    if (kind === 'array') return array;
    return this.#own((kind === 'list' ? runtime.newList : kind === 'set' ? runtime.newSet : runtime.newMap)(array));
  }

  #primitiveArray(values: readonly unknown[], type: JavaType, primitive: Primitive): Temporary {
    const view = new primitive.ArrayType(values.length);
    for (let i = 0; i < values.length; i++) {
      const given = values[i];
      const value = typeof given === 'object' ? this.convert(given, { type }).value : given;
      if (primitive === CHAR) view[i] = (value as string).charCodeAt(0);
      else view[i] = primitive.name === 'long' ? BigInt(value as number) : Number(value);
    }
    return this.#own(new Temporary(native.newArray(primitive.letter, view)));
  }

  #objectArray(values: readonly unknown[], component: JavaType, slots: readonly Parameter[]): Temporary {
    const chunk = (from: number): Wire[] => {
      const wires: Wire[] = [];
      for (let i = from; i < Math.min(from + Limit.VALUES, values.length); i++) {
        wires.push(this.convert(values[i], slots[i % slots.length] as Parameter));
      }
      return wires;
    };
    const array = this.#own(runtime.pack(component, values.length, chunk(0)));
    for (let from: number = Limit.VALUES; from < values.length; from += Limit.VALUES) {
      runtime.fill(new Borrowed(array.handle), from, chunk(from));
    }
    return array;
  }

  #own(temporary: Temporary): Temporary {
    this.#temporaries ??= [];
    this.#temporaries.push(temporary);
    return temporary;
  }
}

function widened(value: unknown, from: Primitive, to: JavaType): Wire {
  const { tag } = to.primitive ?? from;
  return { tag, value: from === CHAR && tag !== Tag.CHAR ? (value as string).charCodeAt(0) : value };
}

/** The Java object for a value, as a parameter of the type would get it. */
export function toJavaObject(value: unknown, parameter: Parameter): JavaObject | null {
  const transfer = new Transfer(false);
  try {
    return runtime.asObject(transfer.convert(value, parameter));
  } finally {
    transfer.finish();
  }
}
