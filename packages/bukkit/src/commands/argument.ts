import type { CommandSender } from '#api';
import { PluginDefinitionError } from '../errors.js';
import { inRange, type NumberRange } from '../ranges.js';
import { formatDuration, parseDuration } from '../text/duration.js';
import { millisecondsOf } from './cooldown.js';
import { refuseInput } from './refusal.js';
import type { Span } from './spans.js';

/** What Tab may offer, now or later. */
export type Offers = Iterable<string> | PromiseLike<Iterable<string>>;

/** Gives the values to offer for an argument. Those that do not start with `typed` are dropped afterwards. */
export type Suggester = (sender: CommandSender, typed: string) => Offers;

/** How one kind of argument is read. */
export interface ArgumentReader<T> {
  /** Turns the text into a value, or throws a `CommandError` that says what is wrong. It also checks Tab's offers. */
  parse(text: string, sender: CommandSender): T;
  /** Gives what Tab offers. */
  suggest?: Suggester;
  /** How many words `parse` gets, with a space between them. It is one unless given. */
  words?: number | 'rest';
}

/** @internal What Minecraft's client is told of an argument, where its span does not say it. */
export type ClientType =
  | { readonly kind: 'integer' | 'number'; readonly range: NumberRange }
  | { readonly kind: 'position' | 'players' | 'entities' };

/** @internal */
export interface ArgumentRules<T> extends Omit<ArgumentReader<T>, 'words'> {
  span: Span;
  client?: ClientType;
  /** `parse` takes all that `suggest` gives, so it need not be asked. */
  soundOffers?: boolean;
  /** As the last argument, it takes a name with spaces even without quotes. */
  spaced?: boolean;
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

  /** Replaces what tab completion offers. It may be async, and does not limit what is accepted. */
  suggest(suggester: Suggester): CommandArgument<T> {
    return new CommandArgument({ ...this.rules, suggest: suggester, soundOffers: false });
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
  const kind = whole ? 'integer' : 'number';
  const { min, max } = range;
  const bounds = min === undefined ? (max === undefined ? '' : '-max') : max === undefined ? '-min' : '-range';
  return new CommandArgument({
    span: 1,
    client: { kind, range },
    parse(text) {
      const value = Number(text) + 0;
      if (form.test(text) && Math.abs(value) <= Number.MAX_SAFE_INTEGER && inRange(value, range)) return value;
      throw refuseInput(`not-${kind}${bounds}`, text, [], { min, max });
    },
  });
}

function choice<const C extends string>(...choices: readonly C[]): CommandArgument<C> {
  if (choices.length === 0 || choices.some((word) => !/^\S+$/.test(word))) {
    throw new PluginDefinitionError(`arg.choice takes one or more single words, not ${JSON.stringify(choices)}.`);
  }
  return new CommandArgument({
    span: 1,
    soundOffers: true,
    hint: choices.length <= 4 ? choices.join('|') : undefined,
    suggest: () => choices,
    parse(text) {
      const lower = text.toLowerCase();
      const found = choices.find((word) => word === text) ?? choices.find((word) => word.toLowerCase() === lower);
      if (found !== undefined) return found;
      throw refuseInput('not-choice', text, [], { choices: choices.join(', ') });
    },
  });
}

/** Bounds of a duration, as `'1h30m'` or milliseconds. Both are included. */
export interface DurationRange {
  /** The shortest time, as `'30s'` or in milliseconds. */
  min?: string | number;
  /** The longest time, as `'1h'` or in milliseconds. */
  max?: string | number;
}

function duration(range: DurationRange = {}): CommandArgument<number> {
  const min = millisecondsOf(range.min ?? 0, 'The min of arg.duration');
  const max = millisecondsOf(range.max ?? Number.MAX_SAFE_INTEGER, 'The max of arg.duration');
  return new CommandArgument({
    span: 1,
    suggest: (_, typed) => (typed ? ['s', 'm', 'h', 'd'].map((unit) => typed + unit) : ['30s', '5m', '1h', '1d']),
    parse(text) {
      const value = parseDuration(text);
      if (value === undefined) throw refuseInput('not-duration', text);
      if (value < min) throw refuseInput('too-short', text, [], { min: formatDuration(min) });
      if (value > max) throw refuseInput('too-long', text, [], { max: formatDuration(max) });
      return value;
    },
  });
}

function custom<T>(type: ArgumentReader<T>): CommandArgument<T> {
  const { words = 1 } = type;
  if (words !== 'rest' && !(Number.isInteger(words) && words >= 1 && words <= 32)) {
    throw new PluginDefinitionError(`The words of arg.custom must be 'rest' or a number from 1 to 32, not ${words}.`);
  }
  const span = words === 1 ? 'name' : words;
  return new CommandArgument({ span, parse: type.parse.bind(type), suggest: type.suggest?.bind(type) });
}

const asTyped = (span: Span) => new CommandArgument<string>({ span, parse: (text) => text });

/** The spellings of true and false that commands and configuration files accept. */
export function readBoolean(text: string): boolean | undefined {
  if (/^(true|yes|on)$/i.test(text)) return true;
  return /^(false|no|off)$/i.test(text) ? false : undefined;
}

/** The arguments that need no server. */
export const textArguments = {
  /** One word. */
  word: (): CommandArgument<string> => asTyped(1),
  /** One word, or several in quotes, between which `\"` is a quote and `\\` a backslash. */
  text: (): CommandArgument<string> => asTyped('text'),
  /** The rest of the line. It must come last. */
  rest: (): CommandArgument<string> => asTyped('rest'),
  /** A whole number. */
  integer: (range: NumberRange = {}): CommandArgument<number> => numeric(true, range),
  /** A number, with a point before any decimals. */
  number: (range: NumberRange = {}): CommandArgument<number> => numeric(false, range),
  /** `true`, `yes` or `on`; `false`, `no` or `off`. */
  boolean: (): CommandArgument<boolean> =>
    new CommandArgument({
      span: 1,
      suggest: () => ['true', 'false'],
      parse(text) {
        const value = readBoolean(text);
        if (value === undefined) throw refuseInput('not-boolean', text);
        return value;
      },
    }),
  /** One of the given words, in any case. */
  choice,
  /** A length of time such as `30s` or `1h30m`, in milliseconds. */
  duration,
  /** One word, or as many as `words` says, read by your own parser. */
  custom,
};
