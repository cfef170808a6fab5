import { isJavaObject, type JavaObject } from '../base/java-object.js';
import { TYPE } from '../base/symbols.js';
import { IllegalUseError } from '../errors/errors.js';
import { write, writeObject } from '../frame/write.js';
import { Header, Mode, type Tag } from '../generated/numbers.js';
import { invoke } from '../overloads/invoke.js';
import { kindOf, UNCACHED } from '../overloads/kinds.js';
import { callMember } from '../overloads/overload-set.js';
import { type JavaType, Modifier } from '../reflection/java-type.js';
import { type Member, offered } from '../reflection/member.js';
import { requireFit } from '../values/fit.js';
import { plainTag } from '../values/to-java.js';

/** The accessor for one of a type's fields. Each read and write goes to Java. */
export function fieldProperty(type: JavaType, name: string): PropertyDescriptor {
  let getter: Member | undefined;
  let setter: Member | undefined;
  // For each kind of value that was found to fit the field, how it crosses.
  const tags: (Tag | undefined)[] = [];
  const label = `${type.simpleName}.${name}`;
  return {
    configurable: true,
    get(this: unknown) {
      getter ??= offered('getter', type, name)[0] as Member;
      if (getter.modifiers & Modifier.STATIC) return invoke(getter.id, 0, Mode.PLAIN);
      if (!mayReach(this, getter)) return undefined;
      writeObject(Header.END, this);
      return invoke(getter.id, 1, Mode.PLAIN);
    },
    set(this: unknown, value: unknown) {
      setter ??= offered('setter', type, name)[0] as Member;
      if (setter.modifiers & Modifier.FINAL) throw new IllegalUseError(`${label} is final.`);
      const isStatic = (setter.modifiers & Modifier.STATIC) !== 0;
      if (!isStatic && !mayReach(this, setter)) throw new IllegalUseError(`${label} is protected.`);
      const object = isStatic ? undefined : (this as JavaObject);
      const kind = kindOf(value);
      const tag = tags[kind];
      if (tag === undefined) {
        setField(setter, object, value, label);
        if (kind !== UNCACHED) tags[kind] = plainTag(value, setter.returns);
      } else {
        write(object ? writeObject(Header.END, object) : Header.END, tag, value);
        invoke(setter.id, object ? 2 : 1, Mode.PLAIN);
      }
    },
  };
}

export function setField(setter: Member, object: JavaObject | undefined, value: unknown, label: string): void {
  const parameter = { type: setter.returns };
  requireFit(value, parameter, label);
  callMember(setter, object, [value], [parameter], Mode.PLAIN);
}

function mayReach(object: unknown, field: Member): object is JavaObject {
  return isJavaObject(object) && ((field.modifiers & Modifier.PUBLIC) !== 0 || object[TYPE].isSubclass);
}
