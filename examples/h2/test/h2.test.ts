import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const env = { ...process.env, JAVA_TOOL_OPTIONS: '-Xcheck:jni' };
const run = (url: string) => execFileSync(process.execPath, ['dist/main.js', url], { env, stdio: 'pipe' }).toString();

test('rows keep every digit and character, a failed transaction leaves none, and the file outlives the process', () => {
  const folder = mkdtempSync(join(tmpdir(), 'bbmc café '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const url = `jdbc:h2:${join(folder, 'shop')}`;
  const rolledBack = 'Rolled back, because an id was taken\n';
  const table = `1 | Zoë 🌍 | THURSDAY | 007fff
9007199254740993 | 山田 | THURSDAY | no receipt
Total 12345678901234567910.00
`;
  expect(run(url)).toBe(`Added 2 orders\n${rolledBack}${table}`);
  expect(run(url)).toBe(rolledBack + rolledBack + table);
});
