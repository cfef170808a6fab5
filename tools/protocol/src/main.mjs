#!/usr/bin/env node
// Writes one language's side of the protocol into a folder: `bbmc-protocol typescript|java|cpp FOLDER`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cppFiles } from './cpp.mjs';
import { javaFiles } from './java.mjs';
import { numbers } from './numbers.mjs';
import { operations } from './operations.mjs';
import { typescriptFiles } from './typescript.mjs';

const writers = { typescript: typescriptFiles, java: javaFiles, cpp: cppFiles };
const [language = '', folder] = process.argv.slice(2);
const [, write] = Object.entries(writers).find(([name]) => name === language) ?? [];
if (!write || !folder) throw new Error(`Usage: bbmc-protocol ${Object.keys(writers).join('|')} FOLDER`);

const groups = Object.entries(numbers).filter(([, { languages }]) => languages.some((name) => name === language));
for (const [name, lines] of Object.entries(write(groups, Object.entries(operations)))) {
  const file = join(folder, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, ['// Generated from tools/protocol. Change it there.', ...lines, ''].join('\n'));
}
