import type { CommandSender } from '#api';
import { CommandError, didYouMean } from '../errors.js';
import { quoted, withoutFormatting } from '../text/plain.js';
import { type CommandNode, follow, type Parameter, permits, type Route } from './tree.js';
import { parameterUsage, usageLines, usageOf } from './usage.js';

/** What running a command needs from its surroundings. */
export interface CommandSetting {
  isPlayer(sender: CommandSender): boolean;
  report(error: unknown, where: string): void;
}

/** Runs a command line. Every failure is answered, and a fault of the plugin is also reported. */
export function runCommand(
  root: CommandNode,
  sender: CommandSender,
  label: string,
  words: readonly string[],
  { isPlayer, report }: CommandSetting,
): Promise<unknown> | undefined {
  // Spigot splits on every space, and Paper drops the empty words that this gives.
  const route = follow(root, `/${label}`, words.filter(Boolean), sender);
  const { node, path, rest } = route;
  const refuse = (text: string) => void sender.sendMessage(`§c${withoutFormatting(text)}`);
  const fail = (error: unknown) => {
    if (error instanceof CommandError) return refuse(error.message);
    report(error, `command ${path}`);
    return refuse('The command failed. The server log has the details.');
  };

  if (!route.permitted) return refuse('You do not have permission to use this command.');
  if (node.playerOnly && !isPlayer(sender)) return refuse(`Only players can use ${path}.`);
  const takesNoWords = node.children.length > 0 && node.parameters?.length === 0;
  if (!node.handler || (takesNoWords && rest.length > 0)) return void listSubcommands(route, sender, refuse);

  let values: object;
  try {
    values = node.parameters ? parse(node.parameters, rest, sender) : {};
  } catch (error) {
    fail(error);
    if (error instanceof CommandError) sender.sendMessage(`§7Usage: ${usageOf(node, path)}`);
    return undefined;
  }
  try {
    const result = node.handler({ sender, label, args: rest }, values);
    return result instanceof Promise ? result.catch(fail) : undefined;
  } catch (error) {
    return fail(error);
  }
}

function listSubcommands({ node, path, rest }: Route, sender: CommandSender, refuse: (text: string) => void): void {
  const shown = (child: CommandNode) => permits(child, sender);
  const lines = usageLines(node, path, shown);
  if (lines.length === 0) {
    refuse(`There is nothing under ${path} that you can use.`);
    return;
  }
  if (rest[0] !== undefined) {
    const names = node.children.filter(shown).map((child) => child.name);
    refuse(`${path} has no subcommand ${quoted(rest[0])}.${didYouMean(rest[0].slice(0, 64), names)}`);
  }
  for (const line of lines) sender.sendMessage(`§7${line}`);
}

function parse(parameters: readonly Parameter[], words: readonly string[], sender: CommandSender): object {
  const extra = words[parameters.length];
  if (extra !== undefined && !parameters.at(-1)?.greedy)
    throw new CommandError(`${quoted(extra)} is one word too many.`);
  return Object.fromEntries(
    parameters.map((parameter, i) => {
      const word = words[i];
      if (word !== undefined) {
        return [parameter.name, parameter.parse(parameter.greedy ? words.slice(i).join(' ') : word, sender)];
      }
      if (parameter.absent) return [parameter.name, parameter.absent.value];
      throw new CommandError(`${parameterUsage(parameter)} is missing.`);
    }),
  );
}
