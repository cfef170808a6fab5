// What a reference such as `Map.Entry#setValue(Object)` means, where it was written.
import { type ApiMember, type ApiType, has, packageOf } from '../api/model.js';
import type { Place } from '../declarations/docs.js';
import type { Hierarchy } from '../java-types/hierarchy.js';
import { writtenParameterTypes } from '../java-types/written.js';

export interface Scope {
  readonly hierarchy: Hierarchy;
  /** The type that the comment is on or in. */
  readonly type: ApiType;
  readonly imports: readonly string[];
}

interface Reference {
  readonly type: string;
  readonly member: string | undefined;
  /** Simple names, without type arguments. */
  readonly parameters: string[] | undefined;
}

/** A member that cannot be found gives its type. */
export function resolveReference(text: string, scope: Scope): Place | undefined {
  const reference = parse(text);
  const named = reference.type ? typeNamed(reference.type, scope) : scope.type;
  if (!named || !reference.member) return named && { type: named };
  for (const type of reference.type ? [named] : enclosing(named, scope.hierarchy)) {
    const found = memberOf(type, reference, scope.hierarchy);
    if (found) return found;
  }
  return { type: named };
}

/** The reference as TypeScript would write it, with no packages. */
export function labelOf(text: string): string {
  const { type, member, parameters } = parse(text);
  const name = [type.replace(/^([a-z_]\w*\.)+(?=[A-Z])/, ''), member].filter(Boolean).join('.');
  return parameters ? `${name}(${parameters.join(', ')})` : name;
}

function parse(text: string): Reference {
  let plain = text.replace(/^[\w.]+\//, '').replace(/##.*/, '');
  for (let depth = 0; depth < 5; depth++) plain = plain.replace(/<[^<>]*>/g, '');
  const [, type = '', member, list] = /^([^#(]*)(?:#([^(]*))?(?:\((.*)\))?/s.exec(plain) ?? [];
  const parameters = list?.split(',').flatMap((each) => {
    // A parameter's name may follow its type.
    const name = /[\p{L}\p{N}_$]+(?:\.[\p{L}\p{N}_$]+)*/u.exec(each)?.[0];
    return name ? simple(name) + '[]'.repeat(each.match(/\[|\.\.\./g)?.length ?? 0) : [];
  });
  return parameters && member === undefined ? { type: '', member: type, parameters } : { type, member, parameters };
}

function typeNamed(name: string, { hierarchy, type, imports }: Scope): ApiType | undefined {
  const [first = '', ...rest] = name.split('.');
  const nestedIn = (outer: ApiType | undefined, inner: string) =>
    outer && firstKnown([...hierarchy.ancestors(outer.name).keys()].map((above) => `${above}$${inner}`));
  const firstKnown = (names: string[]) => names.map((each) => hierarchy.get(each)).find(Boolean);
  const qualified = (dotted: string) => {
    const parts = dotted.split('.');
    return firstKnown(parts.map((_, at) => [parts.slice(0, at + 1).join('.'), ...parts.slice(at + 1)].join('$')));
  };

  const nested = enclosing(type, hierarchy).map((outer) => nestedIn(outer, first));
  const imported = imports.find((each) => each.endsWith(`.${first}`));
  const open = imports.filter((each) => each.endsWith('.*')).map((each) => each.slice(0, -2));
  // A class that is imported by name hides those of the packages, even if nothing is known of it.
  const candidates = imported
    ? [imported]
    : [packageOf(type.name), ...open, 'java.lang'].map((place) => (place ? `${place}.${first}` : first));
  const start = nested.find(Boolean) ?? candidates.map(qualified).find(Boolean);
  return start ? rest.reduce<ApiType | undefined>(nestedIn, start) : qualified(name);
}

function memberOf(type: ApiType, { member: name, parameters }: Reference, hierarchy: Hierarchy): Place | undefined {
  const isConstructor = name === simple(type.name);
  const owners = isConstructor
    ? [type]
    : [...hierarchy.ancestors(type.name).keys()].flatMap((each) => hierarchy.get(each) ?? []);
  const named = owners.flatMap((owner) =>
    [...(parameters ? [] : owner.fields), ...owner.methods.filter((method) => !has(method, 'bridge'))]
      .filter((member) => member.name === (isConstructor ? '<init>' : name))
      .map((member) => ({ type: owner, member })),
  );
  if (!parameters) return named[0];
  // A type variable may be written as itself or as its erasure.
  const fits = ({ member }: { member: ApiMember }) => {
    const [written, erased] = [member, { ...member, signature: member.descriptor }].map((each) =>
      writtenParameterTypes(each).map(simple),
    );
    return (
      written?.length === parameters.length &&
      parameters.every((each, at) => each === written[at] || each === erased?.[at])
    );
  };
  return named.find(fits);
}

function enclosing(type: ApiType, hierarchy: Hierarchy): ApiType[] {
  const outer = type.outer ? hierarchy.get(type.outer) : undefined;
  return outer ? [type, ...enclosing(outer, hierarchy)] : [type];
}

function simple(name: string): string {
  return name.replace(/^.*[.$]/, '');
}
