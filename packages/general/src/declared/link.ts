// Joins a declared class's Java class to its JavaScript.

import type { JavaObject } from '../base/java-object.js';
import { constructorsBehindPeer, missingMethods } from '../callbacks/extension.js';
import { attach, type Definition, type Subclass } from '../callbacks/subclass.js';
import { IllegalUseError } from '../errors/errors.js';
import * as runtime from '../generated/operations.js';
import { addPeer, temporaryPeer } from '../objects/peers.js';
import { type JavaType, Modifier, typeNamed } from '../reflection/java-type.js';
import { type Member, offered } from '../reflection/member.js';
import { beginConstruction, finishConstruction } from './construction.js';
import { accessorFor, allocatorOf, moveStaticFields } from './fields.js';
import { type DeclaredMethod, spellMethod } from './members.js';
import { lineOf, type Outline, outlineOf } from './plan.js';
import { isDeclared } from './type-names.js';

type Run = (args: unknown[]) => unknown;
type Callable = Member & { readonly run: Run };

/** Makes Java's call of a method, given the binary names of its parameters' types. */
export type Supervisor = (call: () => unknown, args: readonly unknown[], parameterTypes: readonly string[]) => unknown;

/** By the annotation's descriptor. */
const supervisors = new Map<string, Supervisor>();
const linked = new WeakMap<Outline, Definition>();

/** Has Java's calls of the void methods that have an annotation go through a function. */
export function superviseAnnotated(annotationName: string, supervisor: Supervisor): void {
  supervisors.set(`L${annotationName.replaceAll('.', '/')};`, supervisor);
}

/** Makes and links a declared class, with all those that it names. Gives undefined for any other class. */
export function defineDeclared(subclass: Subclass): Definition | undefined {
  if (!isDeclared(subclass)) return undefined;
  const first = outlineOf(subclass);
  const group = new Set([first]);
  for (const { names } of group) for (const other of names.declared) group.add(outlineOf(other));
  const fresh = [...group].filter((outline) => !linked.has(outline));
  for (const outline of fresh) requireDistinctNames(outline);
  for (const outline of fresh) givePeers(outline);
  for (const outline of fresh) if (!linked.has(outline)) linked.set(outline, define(outline));
  // A static field's value may be an instance of any of them.
  for (const outline of fresh) moveStaticFields(outline.subclass, accessorsOf([outline], Modifier.STATIC));
  return linked.get(first);
}

function typesNamedBy({ type, names }: Outline): JavaType[] {
  return [...new Set([type, ...names.types, ...[...names.declared].map((other) => outlineOf(other).type)])];
}

function requireDistinctNames(outline: Outline): void {
  const twice = typesNamedBy(outline).find(({ name }, at, all) => all.findIndex((each) => each.name === name) < at);
  if (!twice) return;
  throw new IllegalUseError(
    `${outline.lineage.label} refers to two classes that are both named ${twice.name}. Give one a Java name.`,
  );
}

function givePeers(outline: Outline): void {
  const peerFor = (wantsSelf: boolean) => {
    const methods = outline.methods.map((method) => callableFor(outline, method, wantsSelf));
    const call = (method: Member, args: unknown[]): unknown => (method as Callable).run(args);
    return temporaryPeer(
      addPeer({ value: outline.subclass, methods, call, wantsSelf, shared: outline.lineage.shared }),
    );
  };
  runtime.linkClass(outline.type, peerFor(true), peerFor(false), typesNamedBy(outline));
}

/** A constructor calls both peers: the one for statics before there is an object, and then the other. */
function callableFor(outline: Outline, method: DeclaredMethod, hasSelf: boolean): Callable {
  const parameters = method.parameters.map(({ type }) => ({ type: type.erasure() }));
  const returns = method.returns.erasure();
  const { property: name, modifiers } = method;
  const member = {
    id: -1,
    name,
    descriptor: spellMethod(method, 'descriptor'),
    modifiers,
    parameters,
    returns,
    owner: method.declaredBy ?? outline.type.id,
  };
  if (method.name === '<init>') {
    if (hasSelf) return { ...member, run: ([self, ...args]) => finishConstruction(outline, self as JavaObject, args) };
    const run: Run = (args) => beginConstruction(outline, linked.get(outline) as Definition, args);
    return { ...member, returns: typeNamed('java.lang.Object[]'), run };
  }

  const parameterTypes = parameters.map(({ type }) => type.name);
  const marks = returns.name === 'void' ? method.annotations.map(({ descriptor }) => descriptor) : [];
  const run: Run = (given) => {
    const args = hasSelf ? given.slice(1) : given;
    const self = (hasSelf ? given[0] : outline.subclass) as Record<string, (...args: unknown[]) => unknown>;
    const call = (): unknown => (self[name] as (typeof self)[string]).apply(self, args);
    for (const mark of marks) {
      const supervisor = supervisors.get(mark);
      if (supervisor) return supervisor(call, args, parameterTypes);
    }
    return call();
  };
  return { ...member, run };
}

function accessorsOf(outlines: readonly Outline[], kind: Modifier.STATIC | 0): Map<string, PropertyDescriptor> {
  return new Map(
    outlines.flatMap(({ type, fields }) =>
      fields
        .filter(({ modifiers }) => (modifiers & Modifier.STATIC) === kind)
        .map((field) => [field.name, accessorFor(type, field.name)] as const),
    ),
  );
}

function define(outline: Outline): Definition {
  const { subclass, lineage, bases, type } = outline;
  const routes = offered('constructors', type).filter(({ modifiers }) => modifiers & Modifier.SYNTHETIC);
  const extension = { type, methods: [], constructors: constructorsBehindPeer(bases[0] as JavaType, routes) };
  const refuse = (): never => {
    throw missingMethods(lineage.label, bases, ({ property }) => lineage.overrides(property));
  };
  const allocate =
    type.modifiers & Modifier.ABSTRACT ? refuse : allocatorOf(subclass.prototype, accessorsOf(lineOf(outline), 0));
  runtime.publishClass(type);
  return attach(subclass, lineage, extension, allocate);
}
