import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readSettings } from '../src/launch/settings.js';

function settingsFrom(content: string | Uint8Array, jvmOptions: string[] = []) {
  const folder = mkdtempSync(join(tmpdir(), 'bbmc-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'bbmc.properties'), content);
  return readSettings(folder, jvmOptions);
}

test('a file from a Windows editor reads like a clean one, and backslashes are not escapes', () => {
  const saved = Buffer.from('\ufeff# café\r\nwatchdog-seconds = 2.5\r\nnode="C:\\new\\node.exe"\r\n', 'utf16le');
  expect(settingsFrom(saved)).toMatchObject({ 'watchdog-seconds': 2.5, node: 'C:\\new\\node.exe' });
});

test('a JVM option overrides the file, and an empty path means the default', () => {
  const settings = settingsFrom('stop-seconds=1\nscripts-folder=', ['-Dbbmc.stop-seconds=9']);
  expect(settings).toMatchObject({ 'stop-seconds': 9, 'scripts-folder': 'scripts' });
});
