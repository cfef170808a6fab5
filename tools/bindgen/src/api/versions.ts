import { parseClassSignature } from '../signatures/parse.js';
import { printType } from '../signatures/print.js';
import { type ApiElement, type ApiType, has, memberKey, supertypeNames } from './model.js';
import { byText } from './order.js';

/** Adds a later version to an API: what is new gets `since`, and what is gone gets `removed`. */
export function addVersion(types: readonly ApiType[], later: readonly ApiType[], version: string): ApiType[] {
  const [before, after] = [byName(types), byName(later)];
  const merged = types.map((type) => {
    const next = after.get(type.name);
    if (!next) return gone(type, version);
    const members = (kind: 'fields' | 'methods') => {
      const known = new Set(type[kind].map(memberKey));
      const added = next[kind].filter((member) => !known.has(memberKey(member)) && !has(member, 'bridge'));
      const remaining = keysWithInherited(next, after);
      const inherited = keysWithInherited(type, before);
      return [
        ...type[kind].map((member) => (remaining.has(memberKey(member)) ? member : gone(member, version))),
        ...added.filter((member) => !inherited.has(memberKey(member))).map((member) => ({ ...member, since: version })),
      ];
    };
    const had = new Set([
      ...supertypeNames(type),
      ...parseClassSignature(type.gained ?? '').supertypes.map(({ name }) => name),
    ]);
    const gained = parseClassSignature(next.signature)
      .supertypes.slice(1)
      .filter(({ name }) => !had.has(name));
    const all = (type.gained ?? '') + gained.map(printType).join('');
    return {
      ...type,
      gained: all || undefined,
      fields: members('fields'),
      methods: members('methods').sort(byText(memberKey)),
    };
  });
  const added = later.filter((type) => !before.has(type.name)).map((type) => ({ ...type, since: version }));
  return [...merged, ...added].sort(byText((type) => type.name));
}

function gone<T extends ApiElement>(element: T, version: string): T {
  return { ...element, removed: element.removed ?? version };
}

function byName(types: readonly ApiType[]): Map<string, ApiType> {
  return new Map(types.map((type) => [type.name, type]));
}

function keysWithInherited(type: ApiType, types: ReadonlyMap<string, ApiType>): Set<string> {
  const line = new Set([type]);
  for (const each of line) for (const name of supertypeNames(each)) line.add(types.get(name) ?? type);
  const members = [...line].flatMap((each) => [
    ...each.fields,
    ...each.methods.filter(({ name }) => each === type || name !== '<init>'),
  ]);
  return new Set(members.map(memberKey));
}
