import type { CommandSender } from '#api';
import { CommandError } from '../errors.js';
import { refusal, refuseInput } from './refusal.js';
import { cut } from './spans.js';
import type { Parameter } from './tree.js';
import { parameterUsage } from './usage.js';

/** The values of a command's arguments, by name. It throws a `CommandError` for the first that is wrong. */
export function parseArguments(parameters: readonly Parameter[], line: string, sender: CommandSender): object {
  const texts: string[] = [];
  let left = line;
  let last = '';
  for (const parameter of parameters) {
    if (left === '') break;
    const { text, length, open } = cut(parameter.span, left);
    // An apostrophe may start a word, and a custom parser may want the quote.
    if (open !== undefined && left.startsWith('"') && parameter.span !== 'name') {
      throw refusal('open-quote', { argument: parameterUsage(parameter) });
    }
    texts.push(text);
    last = left;
    left = left.slice(length + 1);
  }
  if (left !== '') {
    const parameter = parameters.at(-1);
    if (!parameter?.spaced || !accepts(parameter, last, sender)) throw refuseInput('too-many', cut(1, left).text);
    texts[texts.length - 1] = last;
  }
  return Object.fromEntries(parameters.map((parameter, i) => [parameter.name, read(parameter, texts[i], sender)]));
}

function read(parameter: Parameter, text: string | undefined, sender: CommandSender): unknown {
  const { span, absent } = parameter;
  if (text === undefined) {
    if (absent) return absent.value;
    throw refusal('missing', { argument: parameterUsage(parameter) });
  }
  if (typeof span === 'number' && text.split(' ').length < span) {
    throw refusal('incomplete', { argument: parameterUsage(parameter), count: span });
  }
  return parameter.parse(text, sender);
}

export function accepts(parameter: Parameter, text: string, sender: CommandSender): boolean {
  try {
    const value = parameter.parse(text, sender);
    // Nobody waits for what an async parser makes of it.
    if (value instanceof Promise) value.catch(() => {});
    return true;
  } catch (error) {
    if (error instanceof CommandError) return false;
    throw error;
  }
}
