import type { CommandSender, Player } from '#api';
import type { Arguments, ArgumentValues, Offers } from './argument.js';
import type { PlayerCooldown } from './cooldown.js';

/** One use of a command. */
export interface CommandCall<Sender extends CommandSender = CommandSender> {
  /** Who ran it: a player, the console or a command block. */
  readonly sender: Sender;
  /** The words after the command or subcommand, as typed. */
  readonly args: readonly string[];
  /** The name or alias by which the command was run. */
  readonly label: string;
}

/** What a command takes, and who may run it. */
export interface CommandOptions<A extends Arguments = Arguments, PlayerOnly extends boolean = boolean> {
  /** What the command does, for help. */
  description?: string;
  /** Other names for it. */
  aliases?: readonly string[];
  /** Needed to run, complete or see the command and its subcommands. */
  permission?: string;
  /** Refuses the console and command blocks, so `sender` is a `Player`. Subcommands inherit it. */
  playerOnly?: PlayerOnly;
  /** Typed arguments. Without them, any words are accepted and reach the handler as `args`. */
  args?: A;
  /** How long a player waits between uses, as `'30s'`, milliseconds or a `plugin.cooldown`. A use that throws is free. */
  cooldown?: string | number | PlayerCooldown;
  /** Tab completion for a command with no typed arguments. The last of `args` is the word being typed. */
  complete?(call: CommandCall): Offers;
}

/** Runs a command. It may be async; a `CommandError` that it throws becomes the reply. */
export type CommandHandler<Sender extends CommandSender = CommandSender, Values = object> = (
  call: CommandCall<Sender>,
  values: Values,
) => unknown;

type SenderOf<Inherited extends CommandSender, PlayerOnly> = [PlayerOnly] extends [true] ? Player : Inherited;

/** Adds a command or a subcommand. With no handler, it only groups its subcommands and lists them when run. */
export interface AddCommand<Sender extends CommandSender = CommandSender> {
  (name: string, handler: CommandHandler<Sender>): PluginCommandHandle<Sender>;
  <A extends Arguments = Record<never, never>, PlayerOnly extends boolean = false>(
    name: string,
    options?: CommandOptions<A, PlayerOnly>,
    handler?: CommandHandler<SenderOf<Sender, PlayerOnly>, ArgumentValues<A>>,
  ): PluginCommandHandle<SenderOf<Sender, PlayerOnly>>;
}

/** A registered command or subcommand. */
export interface PluginCommandHandle<Sender extends CommandSender = CommandSender> {
  /** Adds a subcommand, in the way that `plugin.command` adds a command. */
  readonly subcommand: AddCommand<Sender>;
  /** Removes it now, and not only when the plugin is disabled. */
  unregister(): void;
}
