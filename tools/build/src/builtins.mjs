const IMPORT = /^import (\{[^}]*\}) from ("node:[\w/]+");\n/gm;

/**
 * Has one of esbuild's bundles take Node's own modules from `process.getBuiltinModule`. An import reads every export of
 * such a module, and so loads all that Node would have left until it was used, in each plugin's Worker.
 * @param {string} bundle
 * @returns {string}
 */
export function withoutBuiltinImports(bundle) {
  const declarations = [...bundle.matchAll(IMPORT)].map(
    ([, names = '', name]) => `const ${names.replaceAll(' as ', ': ')} = process.getBuiltinModule(${name});\n`,
  );
  return declarations.join('') + bundle.replace(IMPORT, '');
}
