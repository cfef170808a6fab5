import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test('a PDF is written, and its title, text and font sizes are read back', async () => {
  const file = '.cache/café menu.pdf';
  mkdirSync('.cache', { recursive: true });
  rmSync(file, { force: true });
  // PDFBox would otherwise keep its list of fonts in the home folder.
  const env = { ...process.env, JAVA_TOOL_OPTIONS: '-Dpdfbox.fontcache=.cache' };
  const { stdout } = await promisify(execFile)(process.execPath, ['dist/main.js', file], { env });

  expect(readFileSync(file, 'latin1')).toMatch(/^%PDF-1\.\d.*%%EOF\s*$/s);
  expect(stdout.trimEnd().split(/\r?\n/)).toEqual([
    'Café menu, 2 pages',
    '# Drinks (page 1)',
    'Café crème, 3.50 €',
    '# Desserts (page 2)',
    'Crêpes (two), 6 €',
  ]);
});
