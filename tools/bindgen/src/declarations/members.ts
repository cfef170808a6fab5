// Java adds to a name's overloads in each subtype, while TypeScript replaces them. This works out what each type has
// under each name, and which names it has to declare.

import { type ApiMember, type ApiType, has } from '../api/model.js';
import { sortedBy } from '../api/order.js';
import { isObjectMethod } from '../java-types/functional.js';
import type { Hierarchy } from '../java-types/hierarchy.js';
import { type Bindings, bind, erase, mapSignature } from '../java-types/variables.js';
import { type ClassType, type JavaType, type MethodSignature, OBJECT } from '../signatures/model.js';
import type { Compatibility } from './compatibility.js';
import { memberName, propertyKey } from './identifiers.js';
import { type Protocol, protocolsOf } from './protocols.js';

/** A method or a field, as one type sees it. */
export interface Member {
  owner: ApiType;
  declared: ApiMember;
  signature: MethodSignature;
  /** Java's override hides it, but TypeScript would not accept the override in its place. */
  overridden?: boolean;
}

/** Everything under one property name. */
export interface Slot {
  methods: Member[];
  fields: Member[];
  protocols: { protocol: Protocol; args: JavaType[] }[];
  /** The type whose declaration has this slot. */
  declaredIn: string;
  abstract: boolean;
}

export type Slots = ReadonlyMap<string, Slot>;

export class Members {
  private readonly cache = new Map<string, Slots>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly compatibility: Compatibility,
    private readonly isDeclared: (name: string) => boolean,
  ) {}

  /** The supertypes that a declaration names: the superclass first, and no interface that another brings along. */
  parentsOf(type: ApiType): ClassType[] {
    const usable = (parent: ClassType): ClassType[] => {
      if (this.hierarchy.isSubtype(parent.name, type.name)) return [];
      if (this.isDeclared(parent.name)) return [parent];
      const bindings = this.hierarchy.bindingsOf(parent);
      return this.hierarchy.header(parent.name).supertypes.flatMap((above) => usable(bind(above, bindings)));
    };
    if (type.name === OBJECT) return [];
    const all = [...this.hierarchy.header(type.name).supertypes.flatMap(usable), this.hierarchy.self(OBJECT)];
    const isInterface = ({ name }: ClassType) => has(this.hierarchy.get(name) ?? { access: 0 }, 'interface');
    const superclass =
      all.find((parent) => !isInterface(parent) && parent.name !== OBJECT) ?? this.hierarchy.self(OBJECT);
    const implied = (parent: ClassType, at: number) =>
      all.some(({ name }, other) => (name === parent.name ? other < at : this.hierarchy.isSubtype(name, parent.name)));
    return [superclass, ...all.filter((parent, at) => isInterface(parent) && !implied(parent, at))];
  }

  /** The instance members of a type, inherited ones too. */
  instance(type: ApiType): Slots {
    let slots = this.cache.get(type.name);
    if (!slots) {
      slots = this.inherit(type);
      this.cache.set(type.name, slots);
    }
    return slots;
  }

  /** The static members of a type and of its superclasses, and the constants that it alone can offer. */
  static(type: ApiType): Slots {
    const parent = this.hierarchy.get(this.parentsOf(type)[0]?.name ?? '');
    const slots = new Map(parent && this.static(parent));
    for (const [key, slot] of this.ownSlots(type, 'static', (name) => Boolean(slots.get(name)?.methods.length))) {
      const hidden = slot.methods.map(parameterKey);
      slot.methods.push(...(slots.get(key)?.methods ?? []).filter((method) => !hidden.includes(parameterKey(method))));
      slots.set(key, slot);
    }
    for (const [key, slot] of this.unnameableConstants(type)) {
      if (!slots.has(key)) slots.set(key, { ...slot, declaredIn: type.name });
    }
    return slots;
  }

  /** A program cannot name an interface that is not public, and so reaches its constants through the subtypes. */
  private unnameableConstants(type: ApiType): [string, Slot][] {
    return [...this.hierarchy.ancestors(type.name).keys()]
      .flatMap((name) => this.hierarchy.get(name) ?? [])
      .filter((above) => has(above, 'interface') && !has(above, 'public') && !has(above, 'protected'))
      .flatMap((above) => [...this.ownSlots(above, 'static', () => false)])
      .filter(([, slot]) => slot.methods.length === 0);
  }

  private inherit(type: ApiType): Slots {
    const inherited = new Map<string, Slot[]>();
    for (const parent of this.parentsOf(type)) {
      const declared = this.hierarchy.get(parent.name);
      const bindings = this.hierarchy.bindingsOf(parent);
      for (const [key, slot] of declared ? this.instance(declared) : []) {
        const seen = bindings.size > 0 ? bindSlot(slot, bindings) : slot;
        const others = inherited.get(key);
        if (!others) inherited.set(key, [seen]);
        else if (!others.some((other) => this.compatibility.isSameSlot(type, other, seen))) others.push(seen);
      }
    }

    const own = this.ownSlots(type, 'instance', (key) =>
      Boolean(inherited.get(key)?.some((slot) => slot.methods.length > 0)),
    );
    const unnamed = [...this.hierarchy.ancestors(type.name).values()].filter(({ name }) => !this.isDeclared(name));
    for (const ancestor of [this.hierarchy.self(type.name), ...unnamed]) {
      const args = ancestor.name === type.name ? [...this.hierarchy.bindingsOf(ancestor).values()] : [];
      for (const protocol of protocolsOf(ancestor)) {
        if (ancestor.name === type.name || !inherited.has(protocol.key)) {
          slotIn(own, protocol.key, type).protocols.push({ protocol, args });
        }
      }
    }

    const concrete = !has(type, 'abstract') && !has(type, 'interface');
    const slots = new Map<string, Slot>();
    for (const [key, [first, ...others]] of inherited) {
      if (first && others.length === 0 && !own.has(key) && !(concrete && first.abstract)) slots.set(key, first);
      else slotIn(own, key, type);
    }
    for (const [key, slot] of own) {
      const all = [slot, ...(inherited.get(key) ?? [])];
      const methods = this.withoutOverridden(
        type,
        all.flatMap((each) => each.methods),
      );
      const fields = all.flatMap((each) => each.fields);
      const required = methods.some((method) => !method.overridden && has(method.declared, 'abstract'));
      const protocols = all.flatMap((each) => each.protocols);
      slots.set(key, { ...slot, methods, fields, protocols, abstract: required && !concrete && fields.length === 0 });
    }
    return slots;
  }

  private ownSlots(type: ApiType, side: 'instance' | 'static', inheritsMethod: (key: string) => boolean) {
    const slots = new Map<string, Slot>();
    const onSide = (member: ApiMember) => has(member, 'static') === (side === 'static');
    const member = (declared: ApiMember) => ({
      owner: type,
      declared,
      signature: this.hierarchy.signatureOf(type, declared),
    });
    for (const method of type.methods.filter(onSide)) {
      if (method.name === '<init>' || has(method, 'bridge')) continue;
      // Object's protected methods would clash with each interface that makes them public.
      if (type.name === OBJECT ? !has(method, 'public') : isObjectMethod(method)) continue;
      slotIn(slots, propertyKey(memberName(method.name, side)), type).methods.push(member(method));
    }
    for (const field of type.fields.filter(onSide)) {
      const key = propertyKey(memberName(field.name, side));
      const shared = slots.get(key)?.methods.length || inheritsMethod(key);
      const { fields } = slotIn(slots, shared ? propertyKey(`${field.name}$`) : key, type);
      if (fields.length === 0) fields.push(member(field));
    }
    return slots;
  }

  private withoutOverridden(type: ApiType, methods: Member[]): Member[] {
    const kept: Member[] = [];
    const marked = methods.map((method) => (method.owner === type ? withInheritedNullness(method, methods) : method));
    for (const method of sortedBy(marked, (each) => this.precedence(type, each, marked))) {
      const overriders = kept.filter((other) => overrides(other, method));
      if (overriders.length === 0) kept.push(method);
      else if (!overriders.some((other) => this.compatibility.standsFor(type, other, method))) {
        kept.push({ ...method, overridden: true });
      }
    }
    return kept;
  }

  /** Of the methods with one signature, the lowest is the one that the type has. */
  private precedence(type: ApiType, method: Member, others: Member[]): number[] {
    const { owner, signature } = method;
    const replaced = others.some(
      (other) =>
        other.owner !== owner && overrides(other, method) && this.hierarchy.isSubtype(other.owner.name, owner.name),
    );
    // Between unrelated supertypes, an implementation has to keep the stronger promise about its result.
    const depth = this.hierarchy.ancestors(erase(signature.result)).size;
    const open = has(owner, 'interface') || has(method.declared, 'abstract');
    const later = Boolean(method.declared.since ?? owner.since) && !type.since;
    return [
      owner !== type,
      replaced,
      later,
      -depth,
      open,
      signature.result.nullness === '?',
      Boolean(method.overridden),
    ].map(Number);
  }
}

/** An override that says nothing about null may return it wherever a method that it overrides may. */
function withInheritedNullness(method: Member, others: Member[]): Member {
  const { result } = method.signature;
  if (result.kind === 'primitive' || result.nullness) return method;
  const nullable = others.some((other) => other.signature.result.nullness === '?' && overrides(method, other));
  return nullable ? { ...method, signature: { ...method.signature, result: { ...result, nullness: '?' } } } : method;
}

function overrides(method: Member, other: Member): boolean {
  const descriptor = ({ declared }: Member) => declared.descriptor.slice(0, declared.descriptor.lastIndexOf(')'));
  return parameterKey(method) === parameterKey(other) || descriptor(method) === descriptor(other);
}

function parameterKey({ signature }: Member): string {
  return signature.parameters.map(erase).join(';');
}

function slotIn(slots: Map<string, Slot>, key: string, type: ApiType): Slot {
  const slot = slots.get(key) ?? { methods: [], fields: [], protocols: [], declaredIn: type.name, abstract: false };
  slots.set(key, slot);
  return slot;
}

function bindSlot(slot: Slot, bindings: Bindings): Slot {
  const bound = (member: Member) => ({
    ...member,
    signature: mapSignature(member.signature, (type) => bind(type, bindings)),
  });
  return {
    ...slot,
    methods: slot.methods.map(bound),
    fields: slot.fields.map(bound),
    protocols: slot.protocols.map(({ protocol, args }) => ({
      protocol,
      args: args.map((type) => bind(type, bindings)),
    })),
  };
}
