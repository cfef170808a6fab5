// V8 takes every variable and function at the top of a module to be one that may be reassigned, and checks it again at
// each use. Inside a function it sees which never are, and compiles those as constants.
import { ancestor } from 'acorn-walk';
import { nameOf, statementsOf } from './statements.mjs';

/**
 * Moves the code of one of esbuild's bundles into a function.
 * @param {string} bundle
 * @returns {string}
 */
export function enclose(bundle) {
  /** @type {{ local: string, name: string }[]} */
  const exported = [];
  /** @type {Set<string>} */
  const reassigned = new Set();
  let imports = '';
  let body = '';
  for (const { node, text } of statementsOf(bundle)) {
    if (node.type === 'ImportDeclaration') {
      imports += text;
    } else if (node.type === 'ExportNamedDeclaration' && !node.declaration && !node.source) {
      exported.push(...node.specifiers.map((each) => ({ local: nameOf(each.local), name: nameOf(each.exported) })));
    } else if (node.type.startsWith('Export')) {
      throw new Error(`Only a list of exports can be enclosed, and not: ${bundle.slice(node.start, node.end)}`);
    } else {
      body += text;
      addReassigned(node, reassigned);
    }
  }
  if (exported.length === 0) throw new Error('The bundle has no list of exports.');
  const live = exported.find(({ local }) => reassigned.has(local));
  if (live) throw new Error(`${live.name} is a variable, and outside the function it would never be seen to change.`);

  return [
    imports,
    `const [${exported.map(({ name }) => `$${name}`).join(', ')}] = (() => {`,
    body,
    `return [${exported.map(({ local }) => local).join(', ')}];\n})();`,
    `export { ${exported.map(({ name }) => `$${name} as ${name}`).join(', ')} };\n`,
  ].join('\n');
}

/**
 * Scopes are ignored, because esbuild renames a local that would hide a name at the top.
 * @param {import('acorn').Node} statement
 * @param {Set<string>} names
 */
function addReassigned(statement, names) {
  const add = (/** @type {import('acorn').AnyNode} */ target) => target.type === 'Identifier' && names.add(target.name);
  ancestor(statement, {
    UpdateExpression: ({ argument }) => add(argument),
    ForInStatement: ({ left }) => add(left),
    ForOfStatement: ({ left }) => add(left),
    Pattern(target, _, path) {
      const owner = path.findLast(({ type }) => !/^(Identifier|Property|RestElement|\w+Pattern)$/.test(type));
      if (/^(AssignmentExpression|For(In|Of)Statement)$/.test(owner?.type ?? '')) add(target);
    },
  });
}
