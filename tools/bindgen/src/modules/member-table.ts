import { type ApiElement, type ApiType, has } from '../api/model.js';
import type { Hierarchy } from '../java-types/hierarchy.js';
import { parseClassSignature } from '../signatures/parse.js';

/**
 * What the index knows of each name, for the error that a JVM without it gives. `@bbmc/java` reads it. Each type maps
 * `''` for itself, `name` for an instance member and `.name` for a static one to `[since, removed, only]`.
 */
export function memberTable(types: readonly ApiType[], hierarchy: Hierarchy): string {
  const entries = types.map((type) => {
    const gained = parseClassSignature(type.gained ?? '').supertypes.flatMap(({ name }) => hierarchy.get(name) ?? []);
    const members = new Map([['', factsOf(type, type)]]);
    for (const owner of [type, ...gained]) {
      // Where overloads differ, the one that most versions have speaks for the name.
      const declared = [...owner.fields, ...owner.methods].filter(({ name }) => name !== '<init>');
      for (const member of declared.toSorted(
        (a, b) => factsOf(a, owner).join('').length - factsOf(b, owner).join('').length,
      )) {
        const key = `${has(member, 'static') ? '.' : ''}${member.name}`;
        if (!members.has(key) && !has(member, 'bridge')) members.set(key, factsOf(member, owner));
      }
    }
    return [type.name, Object.fromEntries(members)];
  });
  return `${JSON.stringify(Object.fromEntries(entries))}\n`;
}

function factsOf(element: ApiElement, owner: ApiType): string[] {
  const facts = (['since', 'removed', 'only'] as const).map((key) => element[key] ?? owner[key] ?? '');
  return facts.slice(0, facts.findLastIndex(Boolean) + 1);
}
