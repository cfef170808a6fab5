import type { CommandSender, Player } from '#api';
import { CommandError } from '../errors.js';
import { type Phrasebook, phrase } from '../languages/phrases.js';
import type { AddCooldown, PlayerCooldown } from './cooldown.js';
import { parseArguments } from './parse.js';
import { type Refusal, refusal, refuseInput, tell } from './refusal.js';
import { type CommandNode, follow, permits, type Route } from './tree.js';
import { usageLines, usageOf } from './usage.js';

/** What running a command needs from its surroundings. */
export interface CommandSetting {
  readonly phrasebook: Phrasebook;
  readonly cooldown: AddCooldown;
  isPlayer(sender: CommandSender): boolean;
  report(error: unknown, where: string): void;
}

/** Runs a command line. Every failure is answered, and a fault of the plugin is also reported. */
export function runCommand(
  root: CommandNode,
  sender: CommandSender,
  label: string,
  words: readonly string[],
  setting: CommandSetting,
): Promise<unknown> | undefined {
  const { isPlayer, phrasebook, report } = setting;
  // Spigot splits on every space, and Paper drops the empty words that this gives.
  const route = follow(root, `/${label}`, words.filter(Boolean), sender);
  const { node, path, rest } = route;
  const refuse = (error: CommandError) => void tell(sender, error, phrasebook);
  let started: PlayerCooldown | undefined;
  const fail = (error: unknown) => {
    if (!(error instanceof CommandError)) report(error, `command ${path}`);
    started?.clear(sender as Player);
    return refuse(error instanceof CommandError ? error : refusal('failed'));
  };

  if (!route.permitted) return refuse(refusal('no-permission'));
  if (node.playerOnly && !isPlayer(sender)) return refuse(refusal('players-only', { command: path }));
  const takesNoWords = node.children.length > 0 && node.parameters?.length === 0;
  if (!node.handler || (takesNoWords && rest.length > 0)) return void listSubcommands(route, sender, refuse);

  let values: object;
  try {
    values = node.parameters ? parseArguments(node.parameters, rest.join(' '), sender) : {};
  } catch (error) {
    fail(error);
    const usage = phrase(phrasebook, sender, 'usage', { usage: usageOf(node, path) }, '7');
    if (error instanceof CommandError && usage) sender.sendMessage(usage);
    return undefined;
  }
  try {
    // It starts before the handler, so that an async one cannot be run twice.
    started = startCooldown(node, sender, setting);
    const result = node.handler({ sender, label, args: rest }, values);
    return result instanceof Promise ? result.catch(fail) : undefined;
  } catch (error) {
    return fail(error);
  }
}

function startCooldown(node: CommandNode, sender: CommandSender, setting: CommandSetting): PlayerCooldown | undefined {
  const given = node.options.cooldown;
  if (!given || !setting.isPlayer(sender)) return undefined;
  const cooldown = typeof given === 'object' ? given : setting.cooldown(node.path, given);
  cooldown.use(sender as Player);
  return cooldown;
}

function listSubcommands({ node, path, rest }: Route, sender: CommandSender, refuse: (error: Refusal) => void): void {
  const shown = (child: CommandNode) => permits(child, sender);
  const lines = usageLines(node, path, shown);
  if (lines.length === 0) {
    refuse(refusal('no-subcommands', { command: path }));
    return;
  }
  if (rest[0] !== undefined) {
    const names = node.children.filter(shown).map((child) => child.name);
    refuse(refuseInput('unknown-subcommand', rest[0], names, { command: path }));
  }
  for (const line of lines) sender.sendMessage(`§7${line}`);
}
