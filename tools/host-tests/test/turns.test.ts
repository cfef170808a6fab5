import { expect, test } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { dev, plugin } from './console.js';

const TICKS = 700;

/** Each tick it calls its neighbour, who calls back. Its own context must be current again after each of those. */
const caller = (name: string, neighbour: string, halfway = '') =>
  plugin(
    `const context = new AsyncLocalStorage<number>();
    const send = (line: string) => Bukkit.dispatchCommand(Bukkit.getConsoleSender(), line);
    const counts = { ticks: 0, asked: 0, answered: 0, resumed: 0 };
    plugin.command('${name}-ask', ({ args }) => { counts.asked++; send(args[0] + '-answer'); });
    plugin.command('${name}-answer', () => { if (context.getStore() === counts.ticks) counts.answered++; });
    plugin.command('${name}-counts', () => console.log(JSON.stringify(counts)));
    plugin.command('${name}-go', () => {
      plugin.every(1, () => {
        if (counts.ticks === ${TICKS}) return;
        if (++counts.ticks === ${TICKS / 2}) { ${halfway} }
        context.run(counts.ticks, () => send('${neighbour}-ask ${name}'));
        return Promise.resolve(new Array(20_000).fill(counts.ticks)).then(() => counts.resumed++);
      });
    });`,
    `import { AsyncLocalStorage } from 'node:async_hooks'; import { implement } from '@bbmc/general';`,
  );

onBothServers((server) => {
  test('plugins take turns on the server thread and call into each other, also once one admits other threads', async () => {
    const share = `Object.assign(globalThis, { kept: implement('java.lang.Runnable', () => {}) });`;
    const files = { 'a.ts': caller('a', 'b'), 'b.ts': caller('b', 'c', share), 'c.ts': caller('c', 'a') };
    const { run, stop } = dev(files, { server });
    // At first one plugin has the thread to itself.
    await run('a-go', `sim tick ${TICKS / 2 + 50}`, 'b-go', 'c-go', `sim tick ${TICKS + 1}`);
    const counts = await run('a-counts', 'b-counts', 'c-counts');
    const all = JSON.stringify({ ticks: TICKS, asked: TICKS, answered: TICKS, resumed: TICKS });
    for (const name of ['a', 'b', 'c']) expect(counts).toContain(`[${name}] ${all}`);
    expect(await stop()).not.toContain('ERROR');
  }, 120_000);
});
