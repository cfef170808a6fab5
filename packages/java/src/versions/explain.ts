import { readFileSync } from 'node:fs';
import { explainMissingClasses, explainMissingMembers } from '@bbmc/general/internal';

export interface Availability {
  since: string | undefined;
  removed: string | undefined;
  /** The one implementation that has it. */
  only: string | undefined;
}

/** bindgen's `members.json`. */
type Table = Record<string, Record<string, string[]>>;

/**
 * Makes the use of a class or a member that an index has, and this JVM lacks, an error that says why.
 * @param file the index's table, which is read when something is first found missing
 * @param explain gets a name such as `List.getFirst`
 */
export function explainFromIndex(file: URL, explain: (name: string, availability: Availability) => string): void {
  let table: Table | undefined;
  const describe = (type: string, key: string, name: string): string | undefined => {
    table ??= JSON.parse(readFileSync(file, 'utf8')) as Table;
    const members = Object.hasOwn(table, type) ? table[type] : undefined;
    if (!members || !Object.hasOwn(members, key)) return undefined;
    const [since, removed, only] = (members[key] ?? []).map((fact) => fact || undefined);
    return explain(name, { since, removed, only });
  };
  explainMissingClasses((type) => describe(type, '', `The class ${type}`));
  explainMissingMembers((types, member, isStatic) => {
    for (const type of member ? types : []) {
      const name = `${type.replace(/^.*\./, '').replaceAll('$', '.')}.${member}`;
      const message = describe(type, isStatic ? `.${member}` : member, name);
      const found = message ?? (isStatic && type === types[0] ? describe(`${type}$${member}`, '', name) : undefined);
      if (found) return found;
    }
    return undefined;
  });
}
