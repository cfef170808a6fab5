import { posix } from 'node:path';
import { has } from '../api/model.js';
import { stringLiteral } from '../declarations/identifiers.js';
import { BANNER, type Declared, groupBy } from './declaration-files.js';

/** A class under the name that one module exports it by. */
export interface Exported extends Declared {
  as?: string;
}

/**
 * A module that users import: its types come from the files in `declarations/`, and its values are lazy classes.
 * @param path where it goes, without an extension
 * @param setUp for a package that is never bundled, a module for it to import first, which passes on what makes classes
 */
export function entryFiles(path: string, classes: readonly Exported[], setUp?: string): [string, string][] {
  const from = (target: string) =>
    stringLiteral(posix.relative(posix.dirname(path), target).replace(/^(?!\.\.\/)/, './'));
  const types = [...groupBy(classes, ({ file }) => file)].map(([file, group]) => {
    const list = group.map(({ name, as = name }) => (as === name ? name : `${name} as ${as}`));
    return `export { ${list.join(', ')} } from ${from(`declarations/${file}.js`)};`;
  });
  const values = setUp === undefined ? oneByOne(classes) : inBulk(classes, setUp);
  return [
    [`${path}.d.ts`, [BANNER, ...types, 'export {};', ''].join('\n')],
    [`${path}.js`, [BANNER, ...values, ''].join('\n')],
  ];
}

/** A bundler can leave out the classes that are not used. */
function oneByOne(classes: readonly Exported[], runtime = '@bbmc/general'): string[] {
  const values = classes.map((exported) => {
    const { type, name, as = name } = exported;
    const names = [type.name, ...hiddenStatics(exported)].map(stringLiteral);
    return `export const ${as} = /* @__PURE__ */ lazyClass$(${names.join(', ')});`;
  });
  return [`import { lazyClass as lazyClass$ } from ${stringLiteral(runtime)};`, ...values];
}

/** V8 reads one text and one declaration much sooner than thousands of each. */
function inBulk(classes: readonly Exported[], runtime: string): string[] {
  const plain = classes.filter((exported) => hiddenStatics(exported).length === 0);
  const others = oneByOne(
    classes.filter((exported) => !plain.includes(exported)),
    runtime,
  );
  if (plain.length === 0) return others;
  const names = stringLiteral(plain.map(({ type }) => type.name).join(' '));
  return [
    ...others,
    `import { lazyClasses as lazyClasses$ } from ${stringLiteral(runtime)};`,
    `const left$ = lazyClasses$(${names});`,
    `export const ${plain.map(({ name, as = name }) => `${as} = left$.pop()`).join(',\n  ')};`,
  ];
}

function hiddenStatics({ type }: Exported): string[] {
  const statics = [...type.fields, ...type.methods].filter((member) => has(member, 'static'));
  return ['name', 'length'].filter((key) => statics.some((member) => member.name === key));
}
