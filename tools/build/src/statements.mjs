import { parse } from 'acorn';

/**
 * The top-level statements of a module. Each text includes the comments before it, and the last one those after it.
 * @param {string} code
 */
export function statementsOf(code) {
  const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  return body.map((node, index) => ({
    node,
    text: code.slice(body[index - 1]?.end ?? 0, index === body.length - 1 ? code.length : node.end),
  }));
}

/**
 * The name in an import or export.
 * @param {import('acorn').Identifier | import('acorn').Literal} node
 */
export function nameOf(node) {
  if (node.type !== 'Identifier') throw new Error(`The name ${node.raw} of an import or export must be an identifier.`);
  return node.name;
}
