import { type OptionTable, type ParsedArguments, parseArguments } from './options.js';

/** What `--help` shows. */
export interface CommandHelp {
  /** Such as `bbmc build [PATH] [options]`. */
  readonly usage: string;
  readonly about: string;
  readonly examples: readonly [string, ...string[]];
  readonly options?: OptionTable;
}

/** An exit code. Nothing means that the command leaves it as it is. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` must be accepted
export type Outcome = Promise<number | void> | number | void;

export interface Command extends CommandHelp {
  wantsHelp(args: readonly string[]): boolean;
  run(args: readonly string[]): Outcome;
}

export type CommandTable = Readonly<Record<string, { summary: string; load(): Promise<{ default: Command }> }>>;

const isHelp = (arg: string | undefined) => arg === '--help' || arg === '-h';

/** A command whose options are parsed and checked for it. */
export function defineCommand<const Options extends OptionTable = Record<never, never>>(
  command: CommandHelp & { readonly options?: Options; run(parsed: ParsedArguments<Options>): Outcome },
): Command {
  return {
    ...command,
    wantsHelp: (args) => (args.includes('--') ? args.slice(0, args.indexOf('--')) : args).some(isHelp),
    run: (args) => command.run(parseArguments(command.options ?? ({} as Options), args)),
  };
}

/** A command that passes its arguments on to another program, so only a first `--help` is ours. */
export function defineRawCommand(command: CommandHelp & { run(args: string[]): Outcome }): Command {
  return { ...command, wantsHelp: (args) => isHelp(args[0]), run: (args) => command.run([...args]) };
}
