import { claim, stringLiteral } from '../declarations/identifiers.js';
import type { Names } from '../declarations/type-text.js';
import type { Export } from './library.js';

/** Where a class is declared: the export of its outermost class, and the way down from there. */
export interface Location {
  from: Export;
  path: string[];
}

export const HELPERS = '@bbmc/general/types';

const globals = /^(Error|Symbol|Date|Promise(Like)?|Readonly(Map|Set)|IterableIterator|NonNullable|\w+\d+Array)$/;

/** The imports of one declaration file, under names that nothing in the file shadows. */
export class FileScope implements Names {
  private readonly imports = new Map<string, Map<string, string>>();
  private readonly constants: string[] = [];
  private readonly taken: Set<string>;

  /**
   * @param specifier what other files import this one by
   * @param topLevel the names of its top-level classes
   * @param inner the names of its nested classes and type variables
   */
  constructor(
    private readonly specifier: string,
    topLevel: Iterable<string>,
    private readonly inner: ReadonlySet<string>,
    private readonly locate: (name: string) => Location | undefined,
  ) {
    this.taken = new Set([...topLevel, ...inner]);
  }

  ofClass(name: string): string | undefined {
    const location = this.locate(name);
    return location && [this.imported(location.from), ...location.path].join('.');
  }

  ofHelper(name: string): string {
    return this.imported([HELPERS, name]);
  }

  ofGlobal(name: string): string {
    return this.taken.has(name) ? `globalThis.${name}` : name;
  }

  constant(type: string): string {
    const name = claim(`Base$${this.constants.length}`, this.taken);
    this.constants.push(`declare const ${name}: ${type};`);
    return name;
  }

  /** What must stand before the declarations. Call it once they are written. */
  preamble(): string[] {
    const imports = [...this.imports].map(([specifier, names]) => {
      const list = [...names].map(([name, local]) => (name === local ? name : `${name} as ${local}`));
      return `import { ${list.sort().join(', ')} } from ${stringLiteral(specifier)};`;
    });
    return [...imports.sort(), ...this.constants];
  }

  private imported([specifier, name]: Export): string {
    if (specifier === this.specifier && !this.inner.has(name)) return name;
    const names = this.imports.get(specifier) ?? new Map<string, string>();
    const local = names.get(name) ?? claim(globals.test(name) ? `${name}$` : name, this.taken);
    this.imports.set(specifier, names.set(name, local));
    return local;
  }
}
