import { isUtf8 } from 'node:buffer';
import { BbmcError } from '@bbmc/native';

/** UTF-16 shows in its byte-order mark, or else in the zero byte of a first character that is ASCII. */
export function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a file as any editor saves it, with no byte-order mark and with `\n` between lines. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8' && !isUtf8(bytes)) {
    // A legacy code page does not say which one it is, and a wrong guess would change what players read.
    const lines = Buffer.from(bytes).toString('latin1').split('\n');
    const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1;
    throw new BbmcError('FILE_ENCODING', `${file}:${line} has a character that is not UTF-8. Save the file as UTF-8.`);
  }
  const text = new TextDecoder(encoding).decode(bytes);
  if (encoding !== 'utf-8' && text.includes('\0')) {
    throw new BbmcError('FILE_ENCODING', `${file} is neither UTF-8 nor UTF-16 text. Save it as UTF-8.`);
  }
  return text.replace(/\r\n?/g, '\n');
}
