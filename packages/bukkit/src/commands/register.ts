import { implement } from '@bbmc/general';
import { confined, requestDrain } from '@bbmc/general/internal';
import { type Command, type CommandSender, Player } from '#api';
import { PluginDefinitionError } from '../errors.js';
import type { Lifetime } from '../plugin/lifetime.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import { commandMap, knownCommands, sendCommandsToClients } from '../server/command-map.js';
import { isFolia } from '../server/flavour.js';
import { ownClass } from '../server/own-classes.js';
import { completeCommand } from './complete.js';
import { runCommand } from './run.js';
import { type CommandNode, createNode, handleFor } from './tree.js';
import type { AddCommand, CommandHandler, CommandOptions } from './types.js';
import { usageLines } from './usage.js';

/** Makes a plugin's `command` function. */
export function commandsOf(life: Lifetime, scheduler: Scheduler): AddCommand {
  const names = new Set<string>();
  let clientsAreStale = false;
  const refreshClients = () => {
    if (clientsAreStale) sendCommandsToClients();
    clientsAreStale = false;
  };
  // Sending the command tree is costly, so many changes share one.
  const markStale = () => {
    if (!clientsAreStale && !life.ended && life.plugin.isEnabled()) scheduler.after(1, refreshClients);
    clientsAreStale = true;
  };
  life.own(refreshClients);

  const command = (name: string, second?: CommandOptions | CommandHandler, third?: CommandHandler) => {
    life.assertRunning('add commands');
    const node = createNode(name, second, third);
    if (names.has(node.name)) throw new PluginDefinitionError(`${life.name} already has a command ${node.name}.`);
    const { describe, remove } = register(life, node);
    names.add(node.name);
    markStale();
    const unregister = life.own(() => {
      remove();
      names.delete(node.name);
      markStale();
    });
    return handleFor(node, unregister, describe);
  };
  return command as AddCommand;
}

function register(life: Lifetime, node: CommandNode): { describe(): void; remove(): void } {
  const ScriptCommand = ownClass('ScriptCommand');
  const setting = { report: life.report, isPlayer: (sender: CommandSender) => sender instanceof Player };
  const handler = (isFolia() ? implement : confined)(ScriptCommand.Handler, {
    run(sender: CommandSender, label: string, words: string[]) {
      if (runCommand(node, sender, label, words, setting)) requestDrain();
    },
    complete: (sender: CommandSender, label: string, words: string[]) =>
      completeCommand(node, sender, label, words, setting),
  });
  const prefix = life.name.toLowerCase();
  const known = knownCommands();
  // The same command in plugin.yml, which lists it for other tools, would keep its labels to itself.
  const holder = life.plugin.getCommand(node.name);
  const declared = holder?.getName().toLowerCase() === node.name ? holder : undefined;
  const inherited = declaredAliases(life, declared).filter((alias) => known.get(`${prefix}:${alias}`) === declared);
  const aliases = [...new Set([...node.aliases, ...inherited])];
  const { description = declared?.getDescription() ?? '', permission = declared?.getPermission() ?? null } =
    node.options;
  const command = new ScriptCommand(life.plugin, node.name, description, aliases, handler, isFolia());
  command.setPermission(permission);
  const describe = () => void command.setUsage(usageLines(node, `/${node.name}`, () => true).join('\n'));
  describe();

  const labels = [node.name, ...aliases].flatMap((label) => [label, `${prefix}:${label}`]);
  const displaced = new Map<string, Command>();
  for (const label of labels) {
    const previous = known.get(label);
    if (!previous) continue;
    if (previous === holder) known.remove(label);
    displaced.set(label, previous);
  }
  if (!commandMap().register(prefix, command)) {
    life.plugin.getLogger().warning(`Another plugin has /${node.name}, so this one's is /${prefix}:${node.name}.`);
  }

  const remove = () => {
    command.close();
    for (const label of labels) {
      if (known.get(label) !== command) continue;
      known.remove(label);
      const previous = displaced.get(label);
      if (previous?.isRegistered()) known.put(label, previous);
    }
    command.unregister(commandMap());
  };
  return { describe, remove };
}

/** The command's own list lacks those that another plugin had, which still work after the plugin's prefix. */
function declaredAliases(life: Lifetime, declared: Command | undefined): string[] {
  const given = declared && life.plugin.getDescription().getCommands().get(declared.getName())?.get('aliases');
  if (given === null || given === undefined) return [];
  return (typeof given === 'object' ? [...(given as Iterable<unknown>)] : [given]).map(String);
}
