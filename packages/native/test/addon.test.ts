import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { addonPath } from '@bbmc/native/internal';
import { expect, onTestFinished, test } from 'vitest';

/** What loading the addon says in a copy of this package with the given folders. */
function loadInCopy(folders: string[], change = (_copy: string) => {}) {
  const copy = mkdtempSync(join(tmpdir(), 'bbmc-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const name of ['package.json', ...folders]) cpSync(name, join(copy, name), { recursive: true });
  change(copy);
  const source =
    "import('./dist/internal.js').then((m) => m.loadAddon()).then(() => console.log('loaded'), (e) => console.log(e.code, e.message))";
  return spawnSync(process.execPath, ['-e', source], { cwd: copy, encoding: 'utf8' }).stdout.trim();
}

test('the addon loads with no JVM', () => {
  expect(loadInCopy(['dist', 'prebuilds'])).toBe('loaded');
});

// Elsewhere the binary is signed, or uses other names.
test.runIf(process.platform === 'linux')('a Node that lacks a V8 symbol is told which', () => {
  const said = loadInCopy(['dist', 'prebuilds'], (copy) => {
    const file = join(copy, relative('.', addonPath()));
    writeFileSync(
      file,
      readFileSync(file, 'latin1').replace('Isolate13SetStackLimit', 'Isolate13SetStackLimix'),
      'latin1',
    );
  });
  expect(said).toMatch(
    /^UNSUPPORTED_RUNTIME This Node \(v[\d.]+\) does not export v8::Isolate::SetStackLimit.*official build/,
  );
});

test('a machine with no binary is told which package it lacks', () => {
  expect(loadInCopy(['dist'])).toContain(`@bbmc/native-${process.platform}-${process.arch}`);
});
