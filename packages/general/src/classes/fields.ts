import { isJavaObject, type JavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import { IllegalUseError } from '../errors/errors.js';
import { write, writeObject } from '../frame/write.js';
import { Header, Mode, type Tag } from '../generated/numbers.js';
import { invoke } from '../overloads/invoke.js';
import { kindOf, UNCACHED } from '../overloads/kinds.js';
import { callMember } from '../overloads/overload-set.js';
import { type Generic, genericTypeOfField } from '../reflection/generics.js';
import { type JavaType, Modifier } from '../reflection/java-type.js';
import { type Member, offered } from '../reflection/member.js';
import { declareField, fieldValueAsDeclared } from '../values/field-types.js';
import { requireFit } from '../values/fit.js';
import { plainTag } from '../values/to-java.js';

/** The accessor for one of a type's fields. Each read and write goes to Java. */
export function fieldProperty(type: JavaType, name: string): PropertyDescriptor {
  let getter: Member | undefined;
  let setter: Member | undefined;
  /** The field's generic type, if that may name a box. */
  let generic: Generic | undefined;
  // For each kind of value that was found to fit the field, how it crosses.
  const tags: (Tag | undefined)[] = [];
  const label = `${type.simpleName}.${name}`;
  return {
    configurable: true,
    get(this: unknown) {
      if (getter === undefined) {
        getter = offered('getter', type, name)[0] as Member;
        generic = genericTypeOfField(getter);
      }
      return generic === undefined ? getField(getter, this) : declareField(getField(getter, this), generic, this);
    },
    set(this: unknown, value: unknown) {
      if (setter === undefined) {
        setter = offered('setter', type, name)[0] as Member;
        generic = genericTypeOfField(setter);
      }
      if (setter.modifiers & Modifier.FINAL) throw new IllegalUseError(`${label} is final.`);
      const isStatic = (setter.modifiers & Modifier.STATIC) !== 0;
      if (!isStatic && !mayReach(this, setter)) throw new IllegalUseError(`${label} is protected.`);
      const object = isStatic ? undefined : (this as JavaObject);
      const kind = kindOf(value);
      const tag = tags[kind];
      if (tag === undefined) {
        setField(setter, object, fieldValueAsDeclared(value, setter.returns, generic, object, label), label);
        if (kind !== UNCACHED && generic === undefined) tags[kind] = plainTag(value, setter.returns);
      } else {
        write(object ? writeObject(Header.END, object) : Header.END, tag, value);
        invoke(setter.id, object ? 2 : 1, Mode.PLAIN);
      }
    },
  };
}

function getField(getter: Member, object: unknown): unknown {
  if (getter.modifiers & Modifier.STATIC) return invoke(getter.id, 0, Mode.PLAIN);
  if (!mayReach(object, getter)) return undefined;
  writeObject(Header.END, object);
  return invoke(getter.id, 1, Mode.PLAIN);
}

export function setField(setter: Member, object: JavaObject | undefined, value: unknown, label: string): void {
  const parameter = { type: setter.returns };
  requireFit(value, parameter, label);
  callMember(setter, object, [value], [parameter], Mode.PLAIN);
}

function mayReach(object: unknown, field: Member): object is JavaObject {
  return isJavaObject(object) && ((field.modifiers & Modifier.PUBLIC) !== 0 || object[TYPE].isSubclass);
}
