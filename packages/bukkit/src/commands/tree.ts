import type { CommandSender } from '#api';
import { PluginDefinitionError } from '../errors.js';
import { type ArgumentRules, CommandArgument } from './argument.js';
import { millisecondsOf } from './cooldown.js';
import type { AddCommand, CommandHandler, CommandOptions, PluginCommandHandle } from './types.js';

export interface Parameter extends ArgumentRules<unknown> {
  readonly name: string;
}

/** A command or a subcommand. */
export interface CommandNode {
  readonly name: string;
  /** Such as `/region add`, whatever alias was typed. */
  readonly path: string;
  readonly aliases: readonly string[];
  readonly options: CommandOptions;
  /** Absent when the command takes raw words. */
  readonly parameters: readonly Parameter[] | undefined;
  readonly handler: CommandHandler | undefined;
  readonly playerOnly: boolean;
  readonly children: CommandNode[];
}

/** Makes a node from the arguments of `AddCommand`, and checks them. */
export function createNode(
  name: string,
  second?: CommandOptions | CommandHandler,
  third?: CommandHandler,
  parent?: CommandNode,
): CommandNode {
  const [options, handler] = typeof second === 'function' ? [{} as CommandOptions, second] : [second ?? {}, third];
  const names = [name, ...(options.aliases ?? [])].map(checkedName);
  const taken = parent && names.find((word) => findChild(parent, word));
  if (taken) throw new PluginDefinitionError(`The command ${parent.name} already has a subcommand ${taken}.`);
  const path = `${parent ? `${parent.path} ` : '/'}${names[0]}`;
  const { cooldown = 0 } = options;
  if (typeof cooldown !== 'object') millisecondsOf(cooldown, `The cooldown of ${path}`);
  return {
    name: checkedName(name),
    path,
    aliases: names.slice(1),
    options,
    parameters: options.args && parametersOf(name, options.args),
    handler,
    playerOnly: options.playerOnly === true || parent?.playerOnly === true,
    children: [],
  };
}

function checkedName(name: string): string {
  if (typeof name === 'string' && /^[^\s:]+$/.test(name)) return name.toLowerCase();
  throw new PluginDefinitionError(
    `${JSON.stringify(name)} cannot name a command: use one word with no colon. For a second word, add a subcommand.`,
  );
}

function parametersOf(command: string, args: Readonly<Record<string, unknown>>): Parameter[] {
  const parameters: Parameter[] = [];
  for (const [name, argument] of Object.entries(args)) {
    const refuse = (why: string) => new PluginDefinitionError(`The argument ${name} of ${command} ${why}.`);
    const previous = parameters.at(-1);
    if (!(argument instanceof CommandArgument)) throw refuse('must be made with arg, such as arg.word()');
    if (/^\d+$/.test(name)) throw refuse('needs a name that is not a number, because objects sort such keys first');
    if (previous?.span === 'rest') throw refuse(`cannot follow ${previous.name}, which takes the rest of the line`);
    if (previous?.absent && !argument.rules.absent) throw refuse(`must be optional, because ${previous.name} is`);
    parameters.push({ ...argument.rules, name });
  }
  return parameters;
}

/** The plugin's view of a node. `changed` is called when subcommands come or go. */
export function handleFor(node: CommandNode, unregister: () => void, changed: () => void): PluginCommandHandle {
  const subcommand = (name: string, second?: CommandOptions | CommandHandler, third?: CommandHandler) => {
    const child = createNode(name, second, third, node);
    node.children.push(child);
    changed();
    const remove = () => {
      if (node.children.includes(child)) node.children.splice(node.children.indexOf(child), 1);
      changed();
    };
    return handleFor(child, remove, changed);
  };
  return { subcommand: subcommand as AddCommand, unregister };
}

/** Whether clients are told to take anything for this argument if it is the last, so that a name needs no quotes. */
export function isFreeAtEnd({ span, spaced }: Parameter): boolean {
  return span === 'name' || spaced === true;
}

export function findChild(node: CommandNode, word: string): CommandNode | undefined {
  const lower = word.toLowerCase();
  return node.children.find((child) => child.name === lower || child.aliases.includes(lower));
}

export function permits(node: CommandNode, sender: CommandSender): boolean {
  return node.options.permission === undefined || sender.hasPermission(node.options.permission);
}

/** Where some words lead. It stops at the first node that the sender may not use. */
export interface Route {
  readonly node: CommandNode;
  /** Such as `/region add`. */
  readonly path: string;
  readonly rest: readonly string[];
  readonly permitted: boolean;
}

export function follow(node: CommandNode, path: string, words: readonly string[], sender: CommandSender): Route {
  const permitted = permits(node, sender);
  const child = permitted && words[0] !== undefined && findChild(node, words[0]);
  return child
    ? follow(child, `${path} ${child.name}`, words.slice(1), sender)
    : { node, path, rest: words, permitted };
}
