import type { CommandSender } from '#api';
import { CommandError, PluginDefinitionError } from '../errors.js';
import { describeRange, inRange, type NumberRange } from '../ranges.js';
import { quoted } from '../text/plain.js';

/** Gives the words to offer for an argument. Those that do not start with `typed` are dropped afterwards. */
export type Suggester = (sender: CommandSender, typed: string) => Iterable<string>;

/** How one kind of argument is read. */
export interface ArgumentReader<T> {
  /** Turns the text into a value, or throws a `CommandError` that says what is wrong. */
  parse(text: string, sender: CommandSender): T;
  suggest?: Suggester;
}

/** @internal */
export interface ArgumentRules<T> extends ArgumentReader<T> {
  /** Takes the rest of the line. */
  greedy?: boolean;
  /** Shown in the usage in place of the argument's name. */
  hint?: string;
  /** Present if the argument may be left out. */
  absent?: { value: T };
}

/** One typed argument of a command. Make one with `arg`. */
export class CommandArgument<T> {
  /** @internal */
  readonly rules: ArgumentRules<T>;

  /** @internal */
  constructor(rules: ArgumentRules<T>) {
    this.rules = rules;
  }

  /** The argument may be left out, and is then `undefined`. */
  optional(): CommandArgument<T | undefined> {
    return new CommandArgument<T | undefined>({ ...this.rules, absent: { value: undefined } });
  }

  /** The argument may be left out, and is then `value`. */
  default(value: T): CommandArgument<T> {
    return new CommandArgument({ ...this.rules, absent: { value } });
  }

  /** Replaces what tab completion offers. It does not limit what is accepted. */
  suggest(suggester: Suggester): CommandArgument<T> {
    return new CommandArgument({ ...this.rules, suggest: suggester });
  }
}

/** A command's arguments by name, in the order in which they are typed. */
export type Arguments = Readonly<Record<string, CommandArgument<unknown>>>;

/** The values that a command's handler gets for its arguments. */
export type ArgumentValues<A extends Arguments> = {
  -readonly [K in keyof A]: A[K] extends CommandArgument<infer T> ? T : never;
};

function numeric(whole: boolean, range: NumberRange): CommandArgument<number> {
  // Number() alone would also take '0x10', '1e3' and 'Infinity'.
  const form = whole ? /^[+-]?\d+$/ : /^[+-]?(\d+(\.\d*)?|\.\d+)$/;
  return new CommandArgument({
    parse(text) {
      const value = Number(text) + 0;
      if (form.test(text) && Math.abs(value) <= Number.MAX_SAFE_INTEGER && inRange(value, range)) return value;
      throw new CommandError(`${quoted(text)} is not ${describeRange(whole, range)}.`);
    },
  });
}

function choice<const C extends string>(...choices: readonly C[]): CommandArgument<C> {
  if (choices.length === 0 || choices.some((word) => !/^\S+$/.test(word))) {
    throw new PluginDefinitionError(`arg.choice takes one or more single words, not ${JSON.stringify(choices)}.`);
  }
  return new CommandArgument({
    hint: choices.length <= 4 ? choices.join('|') : undefined,
    suggest: () => choices,
    parse(text) {
      const lower = text.toLowerCase();
      const found = choices.find((word) => word === text) ?? choices.find((word) => word.toLowerCase() === lower);
      if (found !== undefined) return found;
      throw new CommandError(`${quoted(text)} is not one of ${choices.join(', ')}.`);
    },
  });
}

/** The spellings of true and false that commands and configuration files accept. */
export function readBoolean(text: string): boolean | undefined {
  if (/^(true|yes|on)$/i.test(text)) return true;
  return /^(false|no|off)$/i.test(text) ? false : undefined;
}

/** The arguments that need no server. */
export const textArguments = {
  /** One word. */
  word: (): CommandArgument<string> => new CommandArgument({ parse: (text) => text }),
  /** The rest of the line. It must come last. */
  rest: (): CommandArgument<string> => new CommandArgument({ parse: (text) => text, greedy: true }),
  /** A whole number. */
  integer: (range: NumberRange = {}): CommandArgument<number> => numeric(true, range),
  /** A number, with a point before any decimals. */
  number: (range: NumberRange = {}): CommandArgument<number> => numeric(false, range),
  /** `true`, `yes` or `on`; `false`, `no` or `off`. */
  boolean: (): CommandArgument<boolean> =>
    new CommandArgument({
      suggest: () => ['true', 'false'],
      parse(text) {
        const value = readBoolean(text);
        if (value === undefined) throw new CommandError(`${quoted(text)} is not true or false.`);
        return value;
      },
    }),
  /** One of the given words, in any case. */
  choice,
  /** One word, read by your own parser. */
  custom: <T>(type: ArgumentReader<T>): CommandArgument<T> =>
    new CommandArgument({ parse: type.parse.bind(type), suggest: type.suggest?.bind(type) }),
};
