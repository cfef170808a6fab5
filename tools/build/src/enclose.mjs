// V8 takes every variable and function at the top of a module to be one that may be reassigned, and checks it again at
// each use. Inside a function it sees which never are, and compiles those as constants.

const IMPORT = /^import [^;]+;\n/gm;
const EXPORTS = /^export \{([\w\s,$]+)\};\n$/m;

/**
 * Moves the code of one of esbuild's chunks into a function.
 * @param {string} chunk
 * @param {readonly string[]} sources the texts that it was made from
 * @returns {string}
 */
export function enclose(chunk, sources) {
  const [statement, list] = EXPORTS.exec(chunk) ?? [];
  if (statement === undefined || list === undefined || /\sas\s/.test(list)) {
    throw new Error('The chunk does not end with a list of exports under their own names.');
  }
  const names = list.trim().split(/,\s*/);
  const variables = sources.flatMap((source) => [...source.matchAll(/^export let ([\w$]+)/gm)].map(([, name]) => name));
  const live = names.filter((name) => variables.includes(name));
  if (live.length > 0) throw new Error(`Outside the chunk, ${live.join(', ')} would never be seen to change.`);

  const imports = chunk.match(IMPORT) ?? [];
  const body = chunk.replace(statement, '').replace(IMPORT, '');
  const exported = `{ ${names.join(', ')} }`;
  return `${imports.join('')}export const ${exported} = (() => {\n${body}return ${exported};\n})();\n`;
}
