import type { CommandNode, Parameter } from './tree.js';

export function parameterUsage({ name, hint, span, absent }: Parameter): string {
  const text = `${hint ?? name}${span === 'rest' ? '...' : ''}`;
  return absent ? `[${text}]` : `<${text}>`;
}

/** Such as `/give <player> [amount]`. */
export function usageOf(node: CommandNode, path: string): string {
  return [path, ...(node.parameters ?? []).map(parameterUsage)].join(' ');
}

/** One line for each way to run a node and the nodes under it that pass `shown`. */
export function usageLines(node: CommandNode, path: string, shown: (node: CommandNode) => boolean): string[] {
  const { description } = node.options;
  const own = node.handler ? [`${usageOf(node, path)}${description ? ` - ${description}` : ''}`] : [];
  const below = node.children.filter(shown).flatMap((child) => usageLines(child, `${path} ${child.name}`, shown));
  return [...own, ...below];
}
