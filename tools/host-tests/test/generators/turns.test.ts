// A generator in the plugin's own isolate shares it with the plugin's events.
import { expect, test } from 'vitest';
import { onMockbukkit } from '../../../../packages/testing/test/both-servers.js';
import { dev } from '../console.js';
import { owner } from './terrain.js';

const WORLDS = ['a', 'b', 'c', 'd'];

const land = owner(`const begun = new (importClass('java.util.concurrent.atomic.AtomicInteger'))();
  let count = 0;
  class Slow extends api.ChunkGenerator {
    generateNoise(world, random, x, z, chunk) {
      begun.set(++count);
      for (const end = performance.now() + 20; performance.now() < end; );
      chunk.setBlock(0, 1, 0, Material.STONE);
    }
  }
  for (const name of ${JSON.stringify(WORLDS)}) new WorldCreator(name).generator(new Slow()).createWorld();
  plugin.on(api.ServerCommandEvent, (event) => { if (event.getCommand() === 'count') event.setCommand(String(count)); });
  System.getProperties().put('begun', begun);
  System.getProperties().put('count', implement('java.util.function.IntSupplier', () => count));`);

/** Logs, for each of some tries, how many chunks were begun between its asking and its last answer. */
const asker = owner(`const shared = (name) => System.getProperties().get(name);
  const pause = (millis) => importClass('java.lang.Thread').sleep(millis);
  const fire = () => Number(plugin.emit(new api.ServerCommandEvent(Bukkit.getConsoleSender(), 'count')).getCommand());
  const report = (name, ask, times) => {
    const begun = shared('begun');
    const counts = Array.from({ length: 15 }, () => {
      for (const seen = begun.get(); begun.get() === seen; ) pause(2);
      const before = begun.get();
      for (let i = 1; i < times; i++) ask();
      return ask() - before;
    });
    console.log(name + ': ' + counts.sort((a, b) => a - b));
  };
  const call = () => shared('count').getAsInt();
  plugin.command('warm', () => { for (let i = 0; i < 3000; i++) fire(); });
  plugin.command('ask', () => {
    report('one event', fire, 1);
    report('a burst', fire, 30);
    Bukkit.getScheduler().runTaskAsynchronously(plugin.java, () => {
      report('another thread', call, 1);
      for (const goal = call() + 5; call() < goal; );
      console.log('chunks go on');
    });
  });`);

onMockbukkit(() => {
  test('events wait only for the chunk that is under way, however many workers queue, and do not starve them', async () => {
    const server = dev({ 'land.ts': land, 'asker.ts': asker }, { server: 'mockbukkit' });
    await server.run('warm', ...WORLDS.map((name) => `sim explore ${name}`), 'ask');
    await server.until('chunks go on');
    const log = await server.stop();
    // A thread that the system keeps from running misses its turn, so some tries may see more.
    const counts = (name: string) => new RegExp(`${name}: (.*)`).exec(log)?.[1]?.split(',').map(Number) ?? [];
    for (const name of ['one event', 'another thread', 'a burst']) expect(counts(name)[4], log).toBeLessThanOrEqual(1);
    expect(log.match(/Generated [1-9]\d* chunks of \w, 0 of them empty/g)).toHaveLength(WORLDS.length);
  });
});
