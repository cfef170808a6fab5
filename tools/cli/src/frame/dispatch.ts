import { version } from '../this-package.js';
import type { CommandTable } from './command.js';
import { commandHelp, generalHelp } from './help.js';
import { didYouMean } from './suggest.js';
import { UsageError } from './usage-error.js';

/** Finds the command that the arguments name, and runs it or shows its help. */
export async function dispatch(commands: CommandTable, args: readonly string[]): Promise<number | undefined> {
  const [name = '--help', ...rest] = args;
  if (name === 'help') return dispatch(commands, [...rest.slice(0, 1), '--help']);
  if (name === '--help' || name === '-h') return show(generalHelp(commands));
  if (name === '--version' || name === '-v') return show(version);

  const entry = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!entry) {
    if (name === 'eval') {
      throw new UsageError(
        "bbmc eval is a command of the server's console. Start one with bbmc dev, and type it there.",
      );
    }
    const [kind, known] = name.startsWith('-')
      ? ['option', ['--help', '--version']]
      : ['command', [...Object.keys(commands), 'help']];
    throw new UsageError(`There is no ${kind} ${name}.${didYouMean(name, known)}\nSee bbmc --help.`);
  }

  const { default: command } = await entry.load();
  if (command.wantsHelp(rest)) return show(commandHelp(command));
  try {
    return (await command.run(rest)) ?? undefined;
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`${error.message}\nSee bbmc ${name} --help.`) : error;
  }
}

function show(text: string): number {
  console.log(text);
  return 0;
}
