import { nameOf, statementsOf } from './statements.mjs';

/**
 * Has one of esbuild's bundles take Node's own modules from `process.getBuiltinModule`. An import reads every export of
 * such a module, and so loads all that Node would have left until it was used, in each plugin's Worker.
 * @param {string} bundle
 * @returns {string}
 */
export function withoutBuiltinImports(bundle) {
  let declarations = '';
  let rest = '';
  for (const { node, text } of statementsOf(bundle)) {
    if (node.type === 'ImportDeclaration' && String(node.source.value).startsWith('node:')) {
      declarations += declarationsFor(node);
    } else {
      rest += text;
    }
  }
  return declarations + rest;
}

/** @param {import('acorn').ImportDeclaration} statement */
function declarationsFor({ source, specifiers }) {
  const builtin = `process.getBuiltinModule(${source.raw})`;
  const declarations = specifiers.map((specifier) => {
    if (specifier.type === 'ImportNamespaceSpecifier') {
      throw new Error(
        `"import * as ${specifier.local.name}" loads all of ${source.value}. Import its exports by name.`,
      );
    }
    const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
    return `const ${specifier.local.name} = ${builtin}${name === 'default' ? '' : `.${name}`};\n`;
  });
  return declarations.join('') || `${builtin};\n`;
}
