import { parseArgs } from 'node:util';
import { didYouMean } from './suggest.js';
import { UsageError } from './usage-error.js';

interface OptionBase {
  readonly help: string;
  readonly short?: string;
}

export type Option =
  | (OptionBase & { readonly type: 'boolean' })
  | (OptionBase & {
      readonly type: 'string';
      /** The value's name in the help, such as `DIR`. */
      readonly value: string;
      readonly multiple?: boolean;
      /** Lets the value be left out, and is the value then. One that is given must follow an `=`. */
      readonly implied?: string;
    });

export type OptionTable = Readonly<Record<string, Option>>;

type ValueOf<O extends Option> = O extends { type: 'boolean' }
  ? boolean
  : O extends { multiple: true }
    ? string[]
    : string | undefined;

export interface ParsedArguments<Options extends OptionTable> {
  readonly options: { readonly [Name in keyof Options]: ValueOf<Options[Name]> };
  readonly positionals: string[];
}

export function parseArguments<Options extends OptionTable>(
  table: Options,
  args: readonly string[],
): ParsedArguments<Options> {
  const values: Record<string, boolean | string | string[] | undefined> = {};
  const syntax: Record<string, { type: 'boolean' | 'string'; short?: string }> = {};
  for (const [name, option] of Object.entries(table)) {
    const takesNext = option.type === 'string' && option.implied === undefined;
    syntax[name] = { type: takesNext ? 'string' : 'boolean', ...(option.short && { short: option.short }) };
    values[name] = option.type === 'boolean' ? false : option.multiple ? [] : undefined;
  }

  // Not strict, because Node's own errors suggest nothing, and refuse values such as -Xmx2g.
  const { tokens, positionals } = parseArgs({ args: [...args], options: syntax, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const option = Object.hasOwn(table, token.name) ? table[token.name] : undefined;
    if (!option) {
      const known = [...Object.keys(table), 'help'].map((name) => `--${name}`);
      throw new UsageError(`There is no option ${token.rawName}.${didYouMean(token.rawName, known)}`);
    }
    if (option.type === 'boolean') {
      if (token.value !== undefined) throw new UsageError(`${token.rawName} takes no value.`);
      values[token.name] = true;
      continue;
    }
    const value = token.value ?? option.implied;
    const isNextOption = !token.inlineValue && value?.startsWith('--') && Object.hasOwn(table, value.slice(2));
    if (!value || isNextOption) throw new UsageError(`${token.rawName} needs a value: ${option.value}.`);
    const earlier = values[token.name];
    values[token.name] = Array.isArray(earlier) ? [...earlier, value] : value;
  }
  return { options: values as ParsedArguments<Options>['options'], positionals };
}
