import { PluginFileError } from '../errors.js';
import { readTextFile } from '../files/text-file.js';
import { hasMarks, withMarks } from './marks.js';

// Format 1 is plain JSON. Format 2 adds the marks of game values, and the version of the plugin's data. A store that
// needs neither is still written in format 1, which every release reads.
const newestFormat = 2;
export const maxBytes = 16 * 2 ** 20;

export interface StoreContent {
  /** How many of the plugin's migrations the entries have been through. */
  readonly version: number;
  /** With marks. */
  readonly entries: [key: string, value: unknown][];
}

/** The text of a store's file, which has each entry on a line of its own. */
export function storeText(lines: readonly string[], version: number, marked: boolean): string {
  const head = version > 0 || marked ? `"format": 2, "version": ${version}` : '"format": 1';
  return `{${head}, "entries": {\n${lines.join(',\n')}\n}}\n`;
}

export function readStore(file: string): StoreContent | undefined {
  const text = readTextFile(file, maxBytes)?.text;
  if (text === undefined) return undefined;
  let content: { format?: unknown; version?: unknown; entries?: unknown } | null;
  try {
    content = JSON.parse(text);
  } catch (cause) {
    const { message } = cause as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? text.slice(0, Number(position)).split('\n').length : undefined;
    throw new PluginFileError(file, [{ line, text: `This is not valid JSON: ${message}` }], { cause });
  }
  const { format, version, entries } = content ?? {};
  if (typeof format === 'number' && format > newestFormat) {
    throw new PluginFileError(file, [{ text: `It has format ${format}, which needs a newer bbmc.` }]);
  }
  if ((format !== 1 && format !== 2) || typeof entries !== 'object' || !entries || Array.isArray(entries)) {
    throw new PluginFileError(file, [{ text: 'It is not a data store, which has "format": 1 or 2, and "entries".' }]);
  }
  if (format === 1) {
    const escaped = ([key, value]: [string, unknown]): [string, unknown] => [
      key,
      hasMarks(JSON.stringify(value)) ? withMarks(value, key) : value,
    ];
    // Only these can be, or spell, a key that looks like a mark.
    const plain = !text.includes('$') && !text.includes('\\u0024');
    return { version: 0, entries: plain ? Object.entries(entries) : Object.entries(entries).map(escaped) };
  }
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 0) {
    throw new PluginFileError(file, [
      { text: `Its "version" must be a whole number, not ${JSON.stringify(version)}.` },
    ]);
  }
  return { version, entries: Object.entries(entries) };
}
