import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compileJava } from '@bbmc/build/jdk';
import { scratchProject, typeErrors } from '@bbmc/build/typescript';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { bbmc, folderWith } from './run-bbmc.js';

const classes = resolve('.cache/natives/classes');

beforeAll(() => {
  compileJava({ sources: ['test/java-programs'], out: classes });
});

test('the stubs are named after the library, type-check, and are what the program calls', async () => {
  const { folder: cwd, remove } = scratchProject();
  onTestFinished(remove);
  const wrote = await bbmc(['natives', 'app.Shapes', '-cp', classes], { cwd });
  expect([wrote.code, wrote.output.trim()]).toEqual([0, 'Wrote 6 stubs to shapes.ts']);
  expect(readFileSync(join(cwd, 'shapes.ts'), 'utf8')).toMatchSnapshot();
  expect(await typeErrors('typescript', [cwd])).toBe('');

  const ran = await bbmc(['java', '--natives', 'shapes.ts', '-cp', classes, 'app.Shapes'], { cwd });
  expect([ran.code, ran.output.trim().split(/\r?\n/)]).toEqual([0, Array(6).fill('stub')]);
});

test('a file that exists is kept, unless --force is given', async () => {
  const cwd = folderWith({ 'hello.ts': 'mine' });
  const args = ['natives', 'app.Caller', `--class-path=${classes}`];
  expect(await bbmc(args, { cwd })).toMatchObject({ code: 1, stderr: expect.stringContaining('hello.ts exists') });
  expect(readFileSync(join(cwd, 'hello.ts'), 'utf8')).toBe('mine');
  await bbmc([...args, '--force'], { cwd });
  expect(readFileSync(join(cwd, 'hello.ts'), 'utf8')).toContain('Java_app_Caller_call');
});

test('a nested class may be named as in source, and its stubs printed', async () => {
  const { stdout } = await bbmc(['natives', 'app.Shapes.Inner', '-o', '-'], {
    cwd: classes,
    env: { CLASSPATH: undefined },
  });
  expect(stdout.match(/Java_\w+/g)).toEqual(['Java_app_Shapes_00024Inner_gr_000f6_000dfe']);
});

test.each([
  ['Caller', 'There is no class Caller in'],
  ['Caller.java', "Give a compiled class's name"],
  ['java.lang.Runnable', 'There is no native method in java.lang.Runnable.'],
  ['Broken', 'The class file of Broken cannot be read: it is damaged.'],
])('%s is refused', async (name, message) => {
  const cwd = folderWith({ 'Broken.class': new Uint8Array([0xca, 0xfe, 0xba, 0xbe]) });
  expect(await bbmc(['natives', name, '-cp', '.'], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
});
