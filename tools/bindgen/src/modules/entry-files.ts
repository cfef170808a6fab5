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
 * @param setUp a module for it to import first
 */
export function entryFiles(path: string, classes: readonly Exported[], setUp?: string): [string, string][] {
  const from = (target: string) =>
    stringLiteral(posix.relative(posix.dirname(path), target).replace(/^(?!\.\.\/)/, './'));
  const types = [...groupBy(classes, ({ file }) => file)].map(([file, group]) => {
    const list = group.map(({ name, as = name }) => (as === name ? name : `${name} as ${as}`));
    return `export { ${list.join(', ')} } from ${from(`declarations/${file}.js`)};`;
  });
  const values = classes.map(({ type, name, as = name }) => {
    const statics = [...type.fields, ...type.methods].filter((member) => has(member, 'static'));
    const hidden = ['name', 'length'].filter((key) => statics.some((member) => member.name === key));
    const call = `/* @__PURE__ */ lazyClass$(${[type.name, ...hidden].map(stringLiteral).join(', ')})`;
    return `export const ${as} = ${call};`;
  });
  const imports = [
    "import { lazyClass as lazyClass$ } from '@bbmc/general';",
    ...(setUp ? [`import ${stringLiteral(setUp)};`] : []),
  ];
  return [
    [`${path}.d.ts`, [BANNER, ...types, 'export {};', ''].join('\n')],
    [`${path}.js`, [BANNER, ...imports, ...values, ''].join('\n')],
  ];
}
