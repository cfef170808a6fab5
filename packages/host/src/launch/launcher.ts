import { copyFileSync, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { BbmcError } from '@bbmc/native';
import { shippedFile } from '../shipped-files.js';

/** Writes the jar that hosting panels start. It replaces only an older launcher. */
export function writeLauncher(file: string): void {
  // Panels often insist on the name server.jar, which the real server may still have.
  if (existsSync(file) && !(statSync(file).isFile() && readFileSync(file).includes('bbmc/launcher/Main.class'))) {
    throw new BbmcError('FILE_EXISTS', `${file} exists, and is not bbmc's launcher. Rename it first.`);
  }
  mkdirSync(dirname(file), { recursive: true });
  copyFileSync(shippedFile('java/launcher.jar'), file);
}
