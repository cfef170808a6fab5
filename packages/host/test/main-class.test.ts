import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { jdkHome } from '@bbmc/build/jdk';
import { expect, onTestFinished, test } from 'vitest';
import { mainClassFor } from '../src/plugins/main-class.js';

test('the main class is a JavaPlugin under the name that is reported', () => {
  const folder = mkdtempSync(join(tmpdir(), 'bbmc-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { className, bytes } = mainClassFor('my-plugin.v2');
  writeFileSync(join(folder, 'Main.class'), bytes);
  const listing = execFileSync(join(jdkHome(), 'bin', 'javap'), ['-v', join(folder, 'Main.class')]).toString();
  expect(listing).toContain(`public final class ${className} extends org.bukkit.plugin.java.JavaPlugin`);
  expect(listing).not.toContain('bbmc/plugin/Template');
});

test('plugins whose names differ only in punctuation get different classes', () => {
  const names = ['a-b', 'a_b', 'a.b', 'a b', 'a_2d_b', 'ab'];
  expect(new Set(names.map((name) => mainClassFor(name).className)).size).toBe(names.length);
});
