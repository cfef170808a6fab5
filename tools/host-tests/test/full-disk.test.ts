import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { dev, plugin } from './console.js';

const bank = plugin(`
  const store = plugin.store('accounts/all');
  plugin.command('first', () => { store.set('alex', 1); return store.save().then(() => console.log('saved')); });
  plugin.command('second', () => store.set('steve', 2));
  plugin.command('third', () => store.delete('alex'));
  console.log('has', [...store.keys()].join('+'));`);

onBothServers((server) => {
  test('changes that cannot be saved outlive a reload, and a stop names those that are left', async () => {
    const { folder, run, until, stop } = dev({ 'bank.ts': bank }, { server });
    const accounts = join(folder, 'server/plugins/bank/accounts');
    const block = () => {
      renameSync(accounts, `${accounts}.away`);
      writeFileSync(accounts, '');
    };
    const unblock = () => {
      rmSync(accounts);
      renameSync(`${accounts}.away`, accounts);
    };
    await run('first');
    await until('[bank] saved');

    block();
    await run('second');
    await until('tried again until it succeeds');
    expect(await run('bbmc disable bank')).toContain('Keys that were set (1): "steve"');
    unblock();
    expect(await run('bbmc enable bank')).toContain('has alex+steve');
    await expect.poll(() => readFileSync(join(accounts, 'all.json'), 'utf8'), { timeout: 60_000 }).toContain('steve');

    block();
    await run('third');
    expect((await stop()).match(/Keys that were deleted.*/g)).toEqual(['Keys that were deleted (1): "alex"']);
  });
});
