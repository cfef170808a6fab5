import { readFileSync, statSync } from 'node:fs';
import { PluginFileError } from '../errors.js';
import { applySplices, type Splice } from './splices.js';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** A file's text, which can be edited so that its encoding, byte order mark and each line's ending stay. */
export class SavedText {
  /** With no byte order mark, and with `\n` line ends. */
  readonly text: string;
  readonly #saved: string;
  readonly #encoding: Encoding;

  constructor(saved: string, encoding: Encoding = 'utf-8') {
    this.text = saved.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
    this.#saved = saved;
    this.#encoding = encoding;
  }

  /** The splices refer to `text`. New lines end as the file's first line does. */
  edited(splices: readonly Splice[]): SavedText {
    const saved = this.#saved;
    const newline = /\r\n?|\n/.exec(saved)?.[0] ?? '\n';
    const offsets = new Uint32Array(this.text.length + 1);
    for (let i = 0, at = saved.search(/[^\ufeff]|$/); i < offsets.length; i++) {
      offsets[i] = at;
      at += saved.startsWith('\r\n', at) ? 2 : 1;
    }
    const placed = splices.map(({ start, end, text }) => ({
      start: offsets[start] as number,
      end: offsets[end] as number,
      text: text.replaceAll('\n', newline),
    }));
    return new SavedText(applySplices(saved, placed), this.#encoding);
  }

  bytes(): Buffer {
    if (this.#encoding === 'utf-8') return Buffer.from(this.#saved);
    const bytes = Buffer.from(this.#saved, 'utf16le');
    return this.#encoding === 'utf-16be' ? bytes.swap16() : bytes;
  }
}

/** Gives `undefined` if there is no such file. */
export function readTextFile(file: string, limit: number): SavedText | undefined {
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

export function decodeText(bytes: Uint8Array, file: string): SavedText {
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
  return new SavedText(text, encoding);
}

function encodingOf([first, second]: Uint8Array): Encoding {
  // With no byte order mark, YAML and JSON both start with an ASCII character, half of which is a zero byte.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}
