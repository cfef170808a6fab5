import { readFileSync, statSync } from 'node:fs';
import { BbmcError } from '@bbmc/native';
import { decodeText, encodingOf } from '../packaging/project/text.js';

const mostBytes = 1024 * 1024;

/** Reads a small file with `#` comments that an owner wrote, however the editor saved it. Lines end in `\n`. */
export function readOwnersFile(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) throw new BbmcError('FILE_NOT_FOUND', `There is no file ${file}.`);
  if (stats.size > mostBytes) throw new BbmcError('FILE_TOO_LARGE', `${file} is larger than the limit of 1 MB.`);
  const bytes = readFileSync(file);
  if (encodingOf(bytes) !== 'utf-8') return decodeText(bytes, file);
  // An accent in a comment changes nothing, whichever code page it is in.
  return decodeText(Buffer.from(bytes.toString('latin1').replace(/^[ \t]*#.*/gm, ''), 'latin1'), file);
}
