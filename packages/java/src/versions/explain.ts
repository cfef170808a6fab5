import { readFileSync } from 'node:fs';
import { explainMissingClasses, explainMissingMembers } from '@bbmc/general/internal';

export interface Availability {
  since: string | undefined;
  removed: string | undefined;
  /** The one implementation that has it. */
  only: string | undefined;
}

/** One type's entry in bindgen's `members.json`. */
type Members = Record<string, string[]>;

/** Every plugin looks for some class that its server lacks, and the whole table, parsed, would cost each of them 5 MB. */
function entryReader(file: URL): (type: string) => Members | undefined {
  const entries = new Map<string, Members | undefined>();
  let table: Buffer | undefined;
  return (type) => {
    if (entries.has(type)) return entries.get(type);
    table ??= readFileSync(file);
    // An entry holds only arrays of names and versions, so the first closing brace ends it.
    const key = table.indexOf(`${JSON.stringify(type)}:{`);
    const text = key < 0 ? undefined : table.toString('utf8', table.indexOf('{', key), table.indexOf('}', key) + 1);
    entries.set(type, text && JSON.parse(text));
    return entries.get(type);
  };
}

/**
 * Makes the use of a class or a member that an index has, and this JVM lacks, an error that says why.
 * @param file the index's table, which is read when something is first found missing
 * @param explain gets a name such as `List.getFirst`
 */
export function explainFromIndex(file: URL, explain: (name: string, availability: Availability) => string): void {
  const entryOf = entryReader(file);
  const describe = (type: string, key: string, name: string): string | undefined => {
    const members = entryOf(type);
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
