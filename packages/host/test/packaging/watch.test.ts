import { spawnSync } from 'node:child_process';
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { createPluginBuilder } from '../../src/packaging/index.js';
import { project, textsIn, write } from './projects.js';

/** Rebuilds on each change, as the host does. `shows` waits until the latest jar or error has the text. */
function following(path: string) {
  const builder = createPluginBuilder(path, { dev: true });
  onTestFinished(() => builder.dispose());
  const state = { latest: '', builds: 0 };
  const build = async () => {
    state.builds++;
    state.latest = await builder.build().then(({ jar }) => Object.values(textsIn(jar)).join(), String);
  };
  const shows = (text: string) => expect.poll(() => state.latest, { timeout: 60_000 }).toContain(text);
  return { builder, state, build, shows };
}

test('every kind of change leads to a new build, from a failed one too', async () => {
  const folder = project({ 'src/index.ts': 'import "./a"', 'src/a.ts': 'console.log("first")' });
  const { builder, build, shows } = following(folder);
  builder.watch(build);
  await build();

  write(folder, { 'src/a.ts': 'console.log("saved")' });
  await shows('saved');
  write(folder, { 'src/a.tmp': 'console.log("renamed")' });
  renameSync(join(folder, 'src/a.tmp'), join(folder, 'src/a.ts'));
  await shows('renamed');
  write(folder, { 'src/a.ts': 'let = = 1' });
  await shows('Unexpected "="');
  write(folder, { 'src/a.ts': 'import "./lib/b"' });
  await shows('Could not resolve');
  write(folder, { 'src/lib/b.ts': 'console.log("created")' });
  await shows('created');
  write(folder, { 'resources/lang/en.yml': 'a resource' });
  await shows('a resource');
  write(folder, { 'resources/lang/fr.yml': 'another resource' });
  await shows('another resource');
  write(folder, { 'package.json': '{' });
  await shows('package.json:1');
  write(folder, { 'package.json': { name: 'demo', bbmc: { main: 'other.ts' } }, 'other.ts': 'console.log("moved")' });
  await shows('moved');
  rmSync(join(folder, 'other.ts'));
  await shows('is not a file');
  write(folder, { 'other.ts': 'console.log("is back")' });
  await shows('is back');
});

test('a save between the build and the start of watching is not missed, and other files are ignored', async () => {
  const folder = project();
  await setTimeout(20);
  const { builder, state, build, shows } = following(join(folder, 'src/index.ts'));
  await build();
  await setTimeout(20);
  write(folder, { 'src/index.ts': 'console.log("early")' });
  await setTimeout(20);
  builder.watch(build);
  await shows('early');
  write(folder, { 'src/unused.ts': '', 'src/.index.ts.swp': '', 'src/server.log': '' });
  await setTimeout(200);
  expect(state.builds).toBe(2);
});

test('a process that ends in the middle of watching leaves no message from the bundler', () => {
  // The bundler's process asks each second whether ours is alive, and here the question goes unanswered.
  const script = `const builder = (await import('@bbmc/host/internal')).createPluginBuilder(process.argv[1]);
    await builder.build();
    builder.watch(() => {});
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2000);
    process.exit(0);`;
  const ended = spawnSync(process.execPath, ['--input-type=module', '-e', script, project()], { encoding: 'utf8' });
  expect([ended.status, ended.stderr]).toEqual([0, '']);
});
