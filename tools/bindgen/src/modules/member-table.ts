import { type ApiElement, type ApiType, has } from '../api/model.js';
import { sortedBy } from '../api/order.js';
import type { Hierarchy } from '../java-types/hierarchy.js';

/**
 * What the index knows of each name, for the error that a JVM without it gives. `@bbmc/java` reads it. Each type has a
 * line, with its supertypes and its members: `''` for itself, `name` for an instance member and `.name` for a static
 * one, each with `[since, removed, only]`.
 */
export function memberTable(types: readonly ApiType[], hierarchy: Hierarchy): string {
  const lines = types.map((type) => {
    const members = new Map([['', factsOf(type, type)]]);
    const declared = [...type.fields, ...type.methods].filter(
      (member) => member.name !== '<init>' && !has(member, 'bridge'),
    );
    // Where overloads differ, the one that most versions have speaks for the name.
    for (const member of sortedBy(declared, (each) => [factsOf(each, type).filter(Boolean).length])) {
      const key = `${has(member, 'static') ? '.' : ''}${member.name}`;
      if (!members.has(key)) members.set(key, factsOf(member, type));
    }
    const supertypes = hierarchy.header(type.name).supertypes.map(({ name }) => name);
    return `${JSON.stringify(type.name)}:${JSON.stringify({ supertypes, members: Object.fromEntries(members) })}`;
  });
  return `{\n${lines.join(',\n')}\n}\n`;
}

function factsOf(element: ApiElement, owner: ApiType): string[] {
  const facts = (['since', 'removed', 'only'] as const).map((key) => element[key] ?? owner[key] ?? '');
  return facts.slice(0, facts.findLastIndex(Boolean) + 1);
}
