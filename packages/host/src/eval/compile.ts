import { BbmcError } from '@bbmc/native';
import { type ImportDeclaration, type Node, type Program, parse, type VariableDeclaration } from 'acorn';
import { simple } from 'acorn-walk';
import { transpile } from '../packaging/bundle/transpile.js';

/** A line of `bbmc eval`, as the supervisor hands it to a Worker. */
export interface Snippet {
  /** What it declares. The body assigns to these, so that they are there for later lines. */
  readonly names: string[];
  /** Statements for an async function. They pass the value of a last expression to `__bbmcShow`. */
  readonly body: string;
}

export async function compileSnippet(source: string): Promise<Snippet> {
  // As in a browser's console, braces are an object where they can be one.
  const asObject = /^\{.*\}$/s.test(source) ? await transpile(`(${source})`, 'eval').catch(() => undefined) : undefined;
  const code = asObject ?? (await transpile(source, 'eval'));
  const names: string[] = [];
  const hoisted: string[] = [];
  const textOf = (node: Node) => code.slice(node.start, node.end);
  const statements = parseStatements(code).map((node, index, all) => {
    switch (node.type) {
      case 'VariableDeclaration':
        names.push(...declaredBy(node));
        return node.declarations
          .map(({ id, init }) => `(${textOf(id)} = ${init ? `(${textOf(init)})` : 'void 0'});`)
          .join(' ');
      case 'FunctionDeclaration':
        names.push(node.id.name);
        hoisted.push(`${node.id.name} = ${textOf(node)};`);
        return '';
      case 'ClassDeclaration':
        names.push(node.id.name);
        return `${node.id.name} = ${textOf(node)};`;
      case 'ImportDeclaration':
        names.push(...node.specifiers.map(({ local }) => local.name));
        return importing(node);
      case 'ExpressionStatement':
        return index === all.length - 1 ? `__bbmcShow((${textOf(node.expression)}));` : textOf(node);
      default:
        if (node.type.startsWith('Export'))
          throw new BbmcError('EVAL_SYNTAX', 'Leave out "export": what a line declares is kept anyway.');
        return textOf(node);
    }
  });
  return { names, body: [...hoisted, ...statements].join('\n') };
}

function parseStatements(code: string): Program['body'] {
  try {
    return parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body;
  } catch (error) {
    // esbuild lets through some of what only sloppy mode allows.
    throw new BbmcError('EVAL_SYNTAX', `SyntaxError: ${(error as Error).message.replace(/ \(\d+:\d+\)$/, '')}`);
  }
}

function declaredBy({ declarations }: VariableDeclaration): string[] {
  const names: string[] = [];
  for (const { id } of declarations) {
    // The walker calls a name that is bound a VariablePattern, which its types leave out.
    const visitors = { VariablePattern: ({ name }: { name: string }) => names.push(name) };
    (simple as (...args: unknown[]) => void)(id, visitors, undefined, undefined, 'Pattern');
  }
  return names;
}

function importing({ source, specifiers }: ImportDeclaration): string {
  const module = `await import(${source.raw})`;
  const assignments = specifiers.map((each) => {
    if (each.type === 'ImportNamespaceSpecifier') return `${each.local.name} = ${module};`;
    const imported = each.type === 'ImportSpecifier' ? each.imported : undefined;
    const name = !imported ? 'default' : imported.type === 'Identifier' ? imported.name : imported.value;
    return `${each.local.name} = (${module})[${JSON.stringify(name)}];`;
  });
  return assignments.join(' ') || `${module};`;
}
