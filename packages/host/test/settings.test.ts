import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { shippedFile } from '@bbmc/host/internal';
import { findJdk } from '@bbmc/native';
import { expect, onTestFinished, test } from 'vitest';
import { readSettings } from '../src/launch/settings.js';

function folderWithSettings(content: string | Uint8Array) {
  const folder = mkdtempSync(join(tmpdir(), 'bbmc-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'bbmc.properties'), content);
  return folder;
}

const settingsFrom = (content: string | Uint8Array, jvmOptions: string[] = []) =>
  readSettings(folderWithSettings(content), jvmOptions);

test('a file from a Windows editor reads like a clean one, and backslashes are not escapes', () => {
  const saved = Buffer.from('\ufeff# café\r\nwatchdog-seconds = 2.5\r\nnode="C:\\new\\node.exe"\r\n', 'utf16le');
  expect(settingsFrom(saved)).toMatchObject({ 'watchdog-seconds': 2.5, node: 'C:\\new\\node.exe' });
});

test('a JVM option overrides the file, and an empty path means the default', () => {
  const settings = settingsFrom('stop-seconds=1\nscripts-folder=', ['-Dbbmc.stop-seconds=9']);
  expect(settings).toMatchObject({ 'stop-seconds': 9, 'scripts-folder': 'scripts' });
});

test('eval is off unless it is set to true, and another word is refused', () => {
  expect([settingsFrom('').eval, settingsFrom('eval=').eval, settingsFrom('eval=true').eval]).toEqual([
    'false',
    'false',
    'true',
  ]);
  expect(() => settingsFrom('eval=yes')).toThrow('eval must be true or false, not "yes".');
});

const path = 'C:\\new folder\\node.exe';

test.each([
  ['UTF-8 with a mark and CRLF', `\ufeffnode = ${path}\r\n`],
  ['UTF-16LE with a mark', Buffer.from(`\ufeffnode=${path}\r\n`, 'utf16le')],
  ['UTF-16BE with no mark', Buffer.from(`node=${path}\n`, 'utf16le').swap16()],
  ['a colon, quotes and CR', `stop-seconds=1\r  node: "${path}"  \r`],
  ['comments in a code page', Buffer.from(`node=${path}\n# café\n#node=a\n! node=b\n`, 'latin1')],
  ['a key given twice', `node=a\nnode=${path}`],
])('the launcher jar and the host read the same value from %s', (_, content) => {
  const cwd = folderWithSettings(content);
  const { stderr } = spawnSync(findJdk().java, ['-jar', shippedFile('java/launcher.jar')], { cwd, encoding: 'utf8' });
  expect(stderr).toContain(`names ${path}, and there is no such file`);
  expect(readSettings(cwd, []).node).toBe(path);
});
