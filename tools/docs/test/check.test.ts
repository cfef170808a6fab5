import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkPages } from '../src/check.mjs';

test("a type error in a block is reported at the page's line, and context serves fragments only", () => {
  const folder = mkdtempSync(join(tmpdir(), 'bbmc-docs-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const page = join(folder, 'page.md');
  const lines = [
    ...['<!-- context', 'declare const size: number;', '-->'],
    ...['```ts', 'const fine: number = size;', 'const wrong: string = size;', '```'],
    ...['```ts unchecked', 'not code at all', '```'],
    ...['```sh', 'npm start', '```'],
    ...['```ts', "import { join } from 'node:path';", 'join(size);', '```'],
  ];
  writeFileSync(page, lines.join('\r\n'));
  expect(checkPages([page])).toEqual({
    checked: 2,
    errors: [expect.stringContaining(`${page}:6: error TS2322`), expect.stringContaining(`${page}:16: error TS2304`)],
  });
});
