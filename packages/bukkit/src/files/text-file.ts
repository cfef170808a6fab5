import { readFileSync, statSync } from 'node:fs';
import { PluginFileError } from '../errors.js';

/** How a text file was saved, so that it can be written back in the same way. */
export interface TextStyle {
  readonly encoding: 'utf-8' | 'utf-16le' | 'utf-16be';
  readonly bom: boolean;
  readonly newline: string;
}

export const plainStyle: TextStyle = { encoding: 'utf-8', bom: false, newline: '\n' };

/** Reads a file as text with `\n` line ends, or gives `undefined` if there is none. */
export function readTextFile(file: string, limit: number): { text: string; style: TextStyle } | undefined {
  let bytes: Buffer | undefined;
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (stats.size <= limit) bytes = readFileSync(file);
  } catch (cause) {
    throw new PluginFileError(file, [{ text: `It cannot be read: ${(cause as Error).message}` }], { cause });
  }
  if (!bytes) throw new PluginFileError(file, [{ text: `It is larger than the limit of ${limit / 2 ** 20} MiB.` }]);
  return decodeText(bytes, file);
}

export function decodeText(bytes: Uint8Array, file: string): { text: string; style: TextStyle } {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    // Windows' code pages cannot be told apart, and a guess would garble the text silently.
    const loose = new TextDecoder(encoding).decode(bytes);
    const line = loose.slice(0, loose.indexOf('\ufffd')).split(/\r\n?|\n/).length;
    throw new PluginFileError(file, [{ line, text: `This is not ${encoding.toUpperCase()}. Save the file as UTF-8.` }]);
  }
  if (text.includes('\0')) throw new PluginFileError(file, [{ text: 'It holds zero bytes. Save it as UTF-8 text.' }]);
  const style = { encoding, bom: text.startsWith('\ufeff'), newline: /\r\n?|\n/.exec(text)?.[0] ?? '\n' };
  return { text: text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n'), style };
}

function encodingOf([first, second]: Uint8Array): TextStyle['encoding'] {
  // With no byte order mark, YAML and JSON both start with an ASCII character, half of which is a zero byte.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

export function encodeText(text: string, { encoding, bom, newline }: TextStyle): Buffer {
  const whole = `${bom ? '\ufeff' : ''}${text.replaceAll('\n', newline)}`;
  if (encoding === 'utf-8') return Buffer.from(whole);
  const bytes = Buffer.from(whole, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
