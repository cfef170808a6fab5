import { explainMissingClasses, explainMissingMembers } from '@bbmc/general/internal';
import { MemberTable } from './member-table.js';

export interface Availability {
  since: string | undefined;
  removed: string | undefined;
  /** The one implementation that has it. */
  only: string | undefined;
}

/**
 * Makes the use of a class or a member that an index has, and this JVM lacks, an error that says why.
 * @param file the index's table, which is read when something is first found missing
 * @param explain gets a name such as `List.getFirst`
 */
export function explainFromIndex(file: URL, explain: (name: string, availability: Availability) => string): void {
  const table = new MemberTable(file);
  const describe = (name: string, facts: string[] | undefined): string | undefined => {
    const [since, removed, only] = (facts ?? []).map((fact) => fact || undefined);
    return facts && explain(name, { since, removed, only });
  };
  explainMissingClasses((type) => describe(`The class ${type}`, table.factsOf(type, '')));
  explainMissingMembers((types, member, isStatic) => {
    for (const type of member ? types : []) {
      const owners = isStatic ? [type] : [...table.lineOf(type)];
      const declared = owners.map((owner) => table.factsOf(owner, isStatic ? `.${member}` : member)).find(Boolean);
      const facts = declared ?? (isStatic && type === types[0] ? table.factsOf(`${type}$${member}`, '') : undefined);
      if (facts) return describe(`${type.replace(/^.*\./, '').replaceAll('$', '.')}.${member}`, facts);
    }
    return undefined;
  });
}
