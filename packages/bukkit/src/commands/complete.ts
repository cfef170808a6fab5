import type { CommandSender } from '#api';
import type { CommandSetting } from './run.js';
import { type CommandNode, follow, permits } from './tree.js';

/** The words to offer for the last of `words`, which may be empty. */
export function completeCommand(
  root: CommandNode,
  sender: CommandSender,
  label: string,
  words: readonly string[],
  { isPlayer, report }: CommandSetting,
): string[] {
  const typed = words.at(-1) ?? '';
  const { node, path, rest, permitted } = follow(root, `/${label}`, words.slice(0, -1).filter(Boolean), sender);
  const usable = (candidate: CommandNode) => !candidate.playerOnly || isPlayer(sender);
  if (!permitted || !usable(node)) return [];

  const children = rest.length === 0 ? node.children.filter((child) => permits(child, sender) && usable(child)) : [];
  const offers = new Set(children.map((child) => child.name));
  const last = node.parameters?.at(-1);
  const parameter = node.parameters?.[rest.length] ?? (last?.greedy ? last : undefined);
  try {
    const own =
      parameter?.suggest?.(sender, typed) ?? node.options.complete?.({ sender, label, args: [...rest, typed] });
    for (const word of own ?? []) offers.add(String(word));
  } catch (error) {
    report(error, `completion of ${path}`);
  }
  const prefix = typed.toLowerCase();
  return [...offers].filter((word) => word.toLowerCase().startsWith(prefix)).sort();
}
