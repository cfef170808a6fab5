import { IllegalUseError } from '../errors/errors.js';
import { Mode } from '../frame/layout.js';
import { isJavaObject, type JavaObject, TYPE } from '../objects/java-object.js';
import { type Member, offered } from '../overloads/member.js';
import { callMember } from '../overloads/overload-set.js';
import { requireFit } from '../values/fit.js';
import { type JavaType, Modifier } from './java-type.js';

/** The accessor for one of a type's fields. Each read and write goes to Java. */
export function fieldProperty(type: JavaType, name: string): PropertyDescriptor {
  let getter: Member | undefined;
  let setter: Member | undefined;
  const label = `${type.simpleName}.${name}`;
  return {
    configurable: true,
    get(this: unknown) {
      getter ??= offered('getter', type, name)[0] as Member;
      if (getter.modifiers & Modifier.STATIC) return callMember(getter, undefined, [], [], Mode.PLAIN);
      return mayReach(this, getter) ? callMember(getter, this, [], [], Mode.PLAIN) : undefined;
    },
    set(this: unknown, value: unknown) {
      setter ??= offered('setter', type, name)[0] as Member;
      if (setter.modifiers & Modifier.FINAL) throw new IllegalUseError(`${label} is final.`);
      if (setter.modifiers & Modifier.STATIC) return setField(setter, undefined, value, label);
      if (!mayReach(this, setter)) throw new IllegalUseError(`${label} is protected.`);
      setField(setter, this, value, label);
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
