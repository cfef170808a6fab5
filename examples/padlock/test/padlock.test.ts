import { startServer } from '@bbmc/testing';
import { mockbukkitAvailable } from '@bbmc/testing/internal';
import { expect, test } from 'vitest';

test.for(['sandbox', 'mockbukkit'] as const)(
  'on %s, a handler awaits bcrypt while a task sleeps in Java, also after a reload',
  async (kind, { skip }) => {
    const { available, reason } = mockbukkitAvailable();
    skip(kind === 'mockbukkit' && !available, reason);
    const server = await startServer({ server: kind });
    const steve = await server.join('Steve', { op: true });

    async function play(x: number) {
      await server.tick();
      await server.nextLog('The audit has begun');
      await steve.run('/padlock open sesame');
      await steve.nextMessage('The world is locked.');

      await steve.run('/key open barley');
      expect((await steve.breakBlock(x, 64, 0)).cancelled).toBe(true);
      expect(await steve.nextMessage('Your key')).toBe('Your key does not fit.');
      expect(await server.blockAt(x, 64, 0)).toBe('STONE');

      await steve.run('/key open sesame');
      await steve.breakBlock(x, 64, 0);
      expect(await steve.nextMessage('Your key')).toBe('Your key fits.');
      expect(await server.blockAt(x, 64, 0)).toBe('AIR');
    }

    await play(0);
    await steve.run('/audit');
    // The task's first report, so it slept through both breaks.
    expect(await server.nextLog('Audit:')).toBe('[padlock] Audit: 1 allowed, 1 refused');
    await server.run('bbmc reload padlock');
    await play(1);
  },
);
