// What the README says of real servers, against a sandbox that is made to behave that way.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildPlugin } from '@bbmc/host/internal';
import { expect, test } from 'vitest';
import { onMockbukkit } from '../../../packages/testing/test/both-servers.js';
import { bystander, dev, plugin } from './console.js';
import { fixtureJar } from './jars.js';

async function mimic(kind: 'paper' | 'bare' | 'folia', files: Record<string, string | Uint8Array>, ticks = 'real') {
  const description =
    'name: Mimic\nversion: 1\nmain: Mimic\napi-version: "1.21"\nload: STARTUP\nloadbefore: [bbmc, early]\ncommands:\n  mimic:\n    description: x\n';
  const jar = await fixtureJar(['mimic'], { 'plugin.yml': description });
  if (kind === 'folia') files = { ...files, 'server/marker.jar': await fixtureJar(['folia'], { empty: '' }) };
  const args = [`--jvm-option=-Dmimic=${kind}`, '--server-arg=--ticks', `--server-arg=${ticks}`];
  return dev({ ...files, 'server/plugins/mimic.jar': jar }, { args, settings: { 'stop-seconds': 2 } });
}

const everyKindOfIo = plugin(
  `plugin.command('io', async () => {
    const threads = [];
    const note = () => threads.push(Thread.currentThread().getName());
    await new Promise((done) => setTimeout(done, 5)); note();
    await readFile('plugins/mimic.jar'); note();
    const server = createServer((_, response) => response.end('over http'));
    await once(server.listen(0, '127.0.0.1'), 'listening'); note();
    const body = await (await fetch('http://127.0.0.1:' + server.address().port)).text(); note();
    const child = await promisify(execFile)(process.execPath, ['-p', '"from a child"']); note();
    const [answer] = await once(new Worker('require("worker_threads").parentPort.postMessage("from a worker")', { eval: true }), 'message'); note();
    console.log([body, child.stdout.trim(), answer].join(', '), 'on', [...new Set(threads)].join());
  });`,
  `import { execFile } from 'node:child_process'; import { once } from 'node:events'; import { readFile } from 'node:fs/promises';
  import { createServer } from 'node:http'; import { promisify } from 'node:util'; import { Worker } from 'node:worker_threads';
  import { importClass } from '@bbmc/general'; const Thread = importClass('java.lang.Thread');`,
);

test.each([
  ["with Minecraft's executor and no ticks at all", 'paper', 'manual', 'Server thread'],
  ['once a tick where there is no executor', 'bare', 'real', 'Server thread'],
  ["on Folia's changing threads", 'folia', 'real', 'Region thread'],
] as const)('timers, files, sockets, child processes and workers work %s', async (_, kind, ticks, thread) => {
  const { run, until, stop } = await mimic(kind, { 'io.ts': everyKindOfIo }, ticks);
  expect(await run('io')).not.toContain('ERROR');
  await until(`over http, from a child, from a worker on ${thread}\n`);
  // The sandbox refuses a reload's events on any thread but its own.
  if (kind !== 'folia') expect(await run('bbmc reload io')).toContain('Reloaded io.');
  expect(await stop()).not.toMatch(/ERROR|WARN/);
});

test("a plugin that is enabled before the host has an event loop on Folia's threads", async () => {
  const { run, until, seen, stop } = await mimic('folia', {
    'early/package.json': JSON.stringify({ name: 'early', bbmc: { load: 'STARTUP', loadbefore: ['bbmc'] } }),
    'early/index.ts': everyKindOfIo,
  });
  await run('io');
  expect(seen.output).toMatch(/Enabling early[\s\S]*Enabling bbmc/);
  await until('over http, from a child, from a worker on Region thread\n');
  await stop();
});

test('a flood of work does not starve a tick that waits for an empty queue', async () => {
  const { until, stop } = await mimic('paper', {
    'flood.ts': plugin(`
      let turns = 0;
      const again = () => { turns++; setImmediate(again); };
      again();
      plugin.delay(20).then(() => console.log('20 ticks passed, flooding:', turns > 20));`),
  });
  await until('20 ticks passed, flooding: true');
  await stop();
});

test("plugins come back after Bukkit's own reload, and survive being disabled from another thread", async () => {
  const counter = plugin(
    `let n = 0; plugin.command('count', () => console.log('count', ++n)); plugin.onDisable(() => console.log('tidied'));`,
  );
  const { run, until, seen, stop } = await mimic('paper', { 'counter.ts': counter });
  expect(await run('count', 'bukkit:reload confirm', 'count', 'bbmc reload counter')).toMatch(
    /count 1[\s\S]*tidied[\s\S]*count 1[\s\S]*Reloaded counter/,
  );
  const since = seen.output.length;
  expect(await run('mimic disable-elsewhere counter')).toContain('the server thread is not responding');
  await until('tidied', since);
  expect(await stop()).not.toContain('ERROR');
});

test("a jar passes the check of its API version, and is reloaded from the owner's file rather than a remapped copy", async () => {
  const { folder, run, stop } = await mimic('paper', { 'other.ts': bystander });
  const install = async (text: string) => {
    writeFileSync(join(folder, 'late.ts'), plugin(`console.log('${text}');`));
    writeFileSync(join(folder, 'server/plugins/late.jar'), (await buildPlugin(join(folder, 'late.ts'))).jar);
  };
  expect(await run('ping')).toContain('pong');
  await install('first version');
  expect(await run('mimic remap late.jar')).toContain('first version');
  await install('second version');
  expect(await run('bbmc reload late')).toContain('second version');
  expect(await stop()).not.toMatch(/ERROR|WARN/);
});

onMockbukkit(() => {
  test("the server gets a plugin's world generator and biome provider through its main class", async () => {
    const worlds = plugin(
      `plugin.worldGenerator((world, id) => {
        if (id === 'bad') throw new Error('no such style');
        return implement(ChunkGenerator, { toString: () => world + ':' + id });
      });
      plugin.biomeProvider((world) => implement(BiomeProvider, { getBiome() {}, getBiomes: () => [], toString: () => 'of ' + world }));`,
      `import { BiomeProvider, ChunkGenerator } from '@bbmc/bukkit'; import { implement } from '@bbmc/general';`,
    );
    const asker = plugin(`plugin.command('ask', ({ args }) => {
      const main = Bukkit.getPluginManager().getPlugin('worlds');
      console.log(String(main.getDefaultWorldGenerator('world', args[0])), String(main.getDefaultBiomeProvider('world', null)));
    });`);
    const { run, stop } = dev({ 'worlds.ts': worlds, 'asker.ts': asker }, { server: 'mockbukkit' });
    expect(await run('ask flat')).toContain('world:flat of world');
    expect(await run('ask bad')).toMatch(/no such style\n.*worlds\.ts:2:.*\n.*null of world/);
    await stop();
  });
});

test('a delay of 0 is given to the server as 1, which Paper cannot run within the same tick', async () => {
  const chain = plugin(`
    const scheduler = Bukkit.getScheduler();
    const { runTaskLater } = scheduler;
    const delays = [];
    scheduler.runTaskLater = (owner, task, delay) => {
      delays.push(delay);
      return runTaskLater.call(scheduler, owner, task, delay);
    };
    const again = () => (delays.length < 3 ? plugin.after(0, again) : console.log('delays', delays.join()));
    again();`);
  const { run, stop } = dev({ 'chain.ts': chain });
  expect(await run('sim tick 2')).not.toContain('delays');
  expect(await run('sim tick')).toContain('delays 1,1,1');
  await stop();
});
