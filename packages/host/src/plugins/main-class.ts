import { readFileSync } from 'node:fs';
import { shippedFile } from '../shipped-files.js';

const templateName = 'bbmc/plugin/Template';

/**
 * The `JavaPlugin` subclass for a plugin's jar. Servers look classes up across all plugins, so each plugin's copy
 * has a name of its own.
 */
export function mainClassFor(pluginName: string): { className: string; bytes: Uint8Array } {
  const escaped = pluginName.replace(/[^A-Za-z0-9]/g, (unit) => `_${unit.charCodeAt(0).toString(16)}_`);
  const name = `bbmc/plugin/Main_${escaped}`;
  // Nothing in a class file points at a byte offset of the constant pool, so an entry may change its length.
  const template = readFileSync(shippedFile('java/Template.class'), 'latin1')
    .replace(poolEntry(templateName), () => poolEntry(name))
    .replace(poolEntry(`L${templateName};`), () => poolEntry(`L${name};`));
  return { className: name.replaceAll('/', '.'), bytes: Buffer.from(template, 'latin1') };
}

/** A CONSTANT_Utf8 entry for ASCII text, one character for each byte. */
function poolEntry(text: string): string {
  return String.fromCharCode(1, text.length >> 8, text.length & 0xff) + text;
}
