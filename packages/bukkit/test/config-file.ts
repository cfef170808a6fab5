import { readFileSync, writeFileSync } from 'node:fs';
import { ConfigFile } from '../src/config/file.js';
import { scratchFile } from './scratch.js';

/** A configuration file with this content, or none, and a way to open it. */
export function configFile(content, schema, template?) {
  const file = scratchFile('config.yml');
  if (content !== undefined) writeFileSync(file, content);
  const warnings: string[] = [];
  const surroundings = { template: () => template && Buffer.from(template), warn: (text) => warnings.push(text) };
  return {
    file,
    warnings,
    open: () => new ConfigFile<any>(file, schema, surroundings),
    text: () => readFileSync(file, 'utf8'),
  };
}

const utf16 = (text) => Buffer.from(text, 'utf16le');

export const savedAs = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a BOM': (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'UTF-16LE with a BOM and CRLF': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16BE with a BOM': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE with no BOM': utf16,
};
