// V8 takes every variable and function at the top of a module to be one that may be reassigned, and checks it again at
// each use. Inside a function it sees which never are, and compiles those as constants.

const IMPORT = /^import [^;]+;\n/gm;
const EXPORTS = /^export \{([\w\s,$]+)\};\n$/m;

/**
 * Moves the code of one of esbuild's bundles into a function.
 * @param {string} bundle
 * @param {readonly string[]} sources the texts that it was made from
 * @returns {string}
 */
export function enclose(bundle, sources) {
  const [statement, list] = EXPORTS.exec(bundle) ?? [];
  if (statement === undefined || list === undefined) throw new Error('The bundle has no list of exports.');
  const exported = list.split(',').map((entry) => {
    const [local = '', name = local] = entry.trim().split(' as ');
    return { local, name };
  });
  const live = exported.find(({ name }) => sources.some((source) => source.includes(`export let ${name}`)));
  if (live) throw new Error(`${live.name} is a variable, and outside the function it would never be seen to change.`);

  return [
    ...(bundle.match(IMPORT) ?? []),
    `const [${exported.map(({ name }) => `$${name}`).join(', ')}] = (() => {\n`,
    bundle.replace(statement, '').replace(IMPORT, ''),
    `return [${exported.map(({ local }) => local).join(', ')}];\n})();\n`,
    `export { ${exported.map(({ name }) => `$${name} as ${name}`).join(', ')} };\n`,
  ].join('');
}
