import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('recipes are found by rank, through a filter written in TypeScript, and by range', () => {
  const queries = ['sugar', 'title:creme', 'JALAPEÑO', 'eggs -flour', 'anchovy', '(unclosed'];
  const { status, stdout } = spawnSync(process.execPath, ['dist/main.js', ...queries], {
    env: { ...process.env, JAVA_TOOL_OPTIONS: '-Xcheck:jni' },
    encoding: 'utf8',
  });
  expect(stdout.trimEnd().split('\n')).toEqual([
    'sugar: Crème brûlée (70 min), Crêpes (20 min)',
    'title:creme: Crème brûlée (70 min)',
    'JALAPEÑO: Jalapeño salsa (10 min)',
    'eggs -flour: Crème brûlée (70 min)',
    'anchovy: nothing',
    '(unclosed: not a query',
    'within half an hour: Crêpes (20 min), Jalapeño salsa (10 min)',
  ]);
  expect(status).toBe(0);
});
