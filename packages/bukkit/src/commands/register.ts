import { implement } from '@bbmc/general';
import { confined, requestDrain } from '@bbmc/general/internal';
import { type Command, type CommandSender, Player } from '#api';
import { PluginDefinitionError } from '../errors.js';
import { loadPart } from '../parts/load.js';
import type { Lifetime } from '../plugin/lifetime.js';
import type { Scheduler } from '../scheduler/scheduler.js';
import { commandMap, hasCommandTrees, knownCommands, sendCommandsToClients } from '../server/command-map.js';
import { isFolia } from '../server/flavour.js';
import { ownClass } from '../server/own-classes.js';
import type { AddCooldown } from './cooldown.js';
import { type CommandSetting, runCommand } from './run.js';
import { type CommandNode, createNode, handleFor } from './tree.js';
import type { AddCommand, CommandHandler, CommandOptions } from './types.js';
import { usageLines } from './usage.js';

/** bbmc.bukkit.ScriptCommand.Answer */
interface Answer {
  expect(): void;
  give(words: string[]): void;
}

/** Makes a plugin's `command` function. */
export function commandsOf(life: Lifetime, scheduler: Scheduler, cooldown: AddCooldown): AddCommand {
  const setting = {
    cooldown,
    phrasebook: life.phrasebook,
    report: life.report,
    isPlayer: (sender: CommandSender) => sender instanceof Player,
  };
  const names = new Set<string>();
  let clientsAreStale = false;
  /** Of the commands that have changed. */
  const trees = new Set<() => void>();
  const refreshClients = () => {
    for (const showTree of trees) showTree();
    trees.clear();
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
    const { describe, showTree, remove } = register(life, node, setting);
    names.add(node.name);
    const changed = () => {
      describe();
      trees.add(showTree);
      markStale();
    };
    changed();
    const unregister = life.own(() => {
      trees.delete(showTree);
      remove();
      names.delete(node.name);
      markStale();
    });
    return handleFor(node, unregister, changed);
  };
  return command as AddCommand;
}

function register(life: Lifetime, node: CommandNode, setting: CommandSetting) {
  const ScriptCommand = ownClass('ScriptCommand');
  let shown = false;
  // Without its tree, the command works all the same.
  const showTree = life.guard(`describing /${node.name} to clients`, () => {
    const isPlain = !node.parameters && node.children.length === 0 && !node.options.complete;
    if ((isPlain && !shown) || !hasCommandTrees()) return;
    loadPart('brigadier').showTree(node, command, labels);
    shown = true;
  });
  const handler = (isFolia() ? implement : confined)(ScriptCommand.Handler, {
    run(sender: CommandSender, label: string, words: string[]) {
      if (runCommand(node, sender, label, words, setting)) requestDrain();
    },
    complete(sender: CommandSender, label: string, words: string[], answer: Answer) {
      const { completeCommand } = loadPart('completion');
      const { now, later } = completeCommand(node, sender, label, words, { ...setting, clientsCheck: shown });
      if (!later) return now;
      answer.expect();
      void later.then((all) => answer.give(all));
      requestDrain();
      return now;
    },
    regainedLabel: showTree,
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
      if (!previous?.isRegistered()) continue;
      known.put(label, previous);
      // Each plugin has a ScriptCommand class of its own.
      if ('regainedLabel' in previous) (previous.regainedLabel as () => void)();
    }
    command.unregister(commandMap());
  };
  return { describe, showTree, remove };
}

/** The command's own list lacks those that another plugin had, which still work after the plugin's prefix. */
function declaredAliases(life: Lifetime, declared: Command | undefined): string[] {
  const given = declared && life.plugin.getDescription().getCommands().get(declared.getName())?.get('aliases');
  if (given === null || given === undefined) return [];
  return (typeof given === 'object' ? [...(given as Iterable<unknown>)] : [given]).map(String);
}
