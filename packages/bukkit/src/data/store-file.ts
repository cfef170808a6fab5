import { PluginFileError } from '../errors.js';
import { readTextFile } from '../files/text-file.js';

const format = 1;
export const maxBytes = 16 * 2 ** 20;

/** The text of a store's file, which has each entry on a line of its own. */
export function storeText(lines: readonly string[]): string {
  return `{"format": ${format}, "entries": {\n${lines.join(',\n')}\n}}\n`;
}

export function readEntries(file: string): object {
  const text = readTextFile(file, maxBytes)?.text;
  if (text === undefined) return {};
  let content: { format?: unknown; entries?: unknown } | null;
  try {
    content = JSON.parse(text);
  } catch (cause) {
    const { message } = cause as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position ? text.slice(0, Number(position)).split('\n').length : undefined;
    throw new PluginFileError(file, [{ line, text: `This is not valid JSON: ${message}` }], { cause });
  }
  if (typeof content?.format === 'number' && content.format > format) {
    throw new PluginFileError(file, [{ text: `It has format ${content.format}, which needs a newer bbmc.` }]);
  }
  const entries = content?.format === format ? content.entries : undefined;
  if (typeof entries === 'object' && entries && !Array.isArray(entries)) return entries;
  throw new PluginFileError(file, [{ text: `It is not a data store, which has "format": ${format} and "entries".` }]);
}
