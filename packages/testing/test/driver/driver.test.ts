import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PluginError, startServer } from '@bbmc/testing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { onBothServers } from '../both-servers.js';
import { folderWith, pluginFile } from './project.js';

const source = `import { appendFile, readFile } from 'node:fs/promises';
import * as api from '@bbmc/bukkit';

export default api.definePlugin((plugin) => {
  plugin.command('fail', () => {
    throw new RangeError('out of luck');
  });
  plugin.command('delayed', () => void setTimeout(() => { throw new Error('in a timer'); }));
  plugin.command('echo', { complete: () => ['one', 'two'] }, ({ sender, args }) => sender.sendMessage('§a' + args.join(' ')));
  plugin.command('vault', { permission: 'subject.vault' }, ({ sender }) => sender.sendMessage('open'));
  plugin.command('motd', async ({ sender }) => sender.sendMessage(await readFile('motd.txt', 'utf8') + process.env.MARK));
  plugin.command('wait', ({ sender }) => void plugin.after(20, () => sender.sendMessage('waited')));
  plugin.on(api.BlockBreakEvent, (event) => {
    event.setCancelled(event.getPlayer().getInventory().getItemInMainHand().getType() === api.Material.STICK);
  });
  plugin.on(api.AsyncPlayerChatEvent, (event) => event.setCancelled(event.getMessage() === 'spam'));
  plugin.on(api.PlayerLoginEvent, (event) => {
    if (event.getPlayer().getName() === 'Griefer') event.disallow(api.PlayerLoginEvent.Result.KICK_OTHER, 'No');
  });
  plugin.onDisable(() => appendFile('stops.txt', 'x'));
});
`;
const subject = pluginFile(source);

onBothServers((kind) => {
  let server;
  let steve;
  beforeAll(async () => {
    server = await startServer({ server: kind, plugins: [subject], files: { 'motd.txt': 'Hi' }, env: { MARK: '!' } });
    steve = await server.join('Steve');
  });
  afterAll(() => server?.stop());

  test('a command gives what the player was told, as plain text', async () => {
    expect(await steve.run('/echo "é😀" \\n')).toEqual(['"é😀" \\n']);
    expect(steve.messages).toEqual(['Steve joined the game', '"é😀" \\n']);
    expect(await server.run('echo console')).toEqual(['console']);
  });

  test('completion covers arguments and names', async () => {
    expect(await steve.complete('echo ')).toEqual(['one', 'two']);
    expect(await steve.complete('')).toEqual(expect.arrayContaining(['echo', 'motd']));
  });

  test('a break says whether it was cancelled, and the world shows it', async () => {
    await server.setBlock(1, 70, 1, 'GOLD_BLOCK');
    await steve.hold('STICK');
    expect(await steve.breakBlock(1, 70, 1)).toEqual({ cancelled: true, block: 'GOLD_BLOCK' });
    await steve.hold('AIR');
    expect(await steve.breakBlock(1, 70, 1)).toEqual({ cancelled: false, block: 'AIR' });
    expect([await server.blockAt(1, 70, 1), await server.blockAt(1, 64, 1)]).toEqual(['AIR', 'STONE']);
  });

  test('time passes only by tick', async () => {
    await steve.run('wait');
    await server.tick(19);
    expect(steve.messages).not.toContain('waited');
    await server.tick();
    expect(steve.messages.at(-1)).toBe('waited');
  });

  test('nextMessage waits for I/O, and gives each message once', async () => {
    await steve.run('motd');
    expect(await steve.nextMessage(/^Hi/g)).toBe('Hi!');
    await expect(steve.nextMessage('Hi', { timeout: 1 })).rejects.toThrow(
      /Steve has no message that matches "Hi".*Hi!/s,
    );
  });

  test('players have their own permissions and messages', async () => {
    const alex = await server.join('Alex', { permissions: ['subject.vault'] });
    expect(await alex.run('vault')).toEqual(['open']);
    expect(await steve.run('vault')).not.toContain('open');
    expect(await steve.chat('spam')).toEqual({ cancelled: true, text: null });
    expect(await steve.chat('hello')).toEqual({ cancelled: false, text: '<Steve> hello' });
    expect(alex.messages).toEqual(['Alex joined the game', 'open', '<Steve> hello']);
    await alex.quit();
    await expect(alex.run('vault')).rejects.toThrow('Alex is not online');
    await expect(server.join('Griefer')).rejects.toThrow('Griefer was not let in: No');
  });

  test('evaluate runs on the server thread and copies values both ways', async () => {
    const result = await server.evaluate(
      async ({ Bukkit }, name, big) => {
        await new Promise((resolve) => setTimeout(resolve));
        return new Map([[Bukkit.getPlayerExact(name).getLocation().getBlockY(), [Bukkit.isPrimaryThread(), big + 1n]]]);
      },
      'Steve',
      2n ** 70n,
    );
    expect(result).toEqual(new Map([[65, [true, 2n ** 70n + 1n]]]));
    expect(server.log.join()).not.toContain('bbmc-evaluat');
  });

  test('evaluate explains a Java object in its result, and a variable from outside', async () => {
    await expect(server.evaluate(({ Material }) => ({ types: [Material.STONE] }))).rejects.toThrow('Java object STONE');
    await expect(server.evaluate(() => steve.name)).rejects.toThrow(/steve is not defined.*own parameters/);
  });

  test("a plugin's error rejects the call, with its source line on top of the stack", async () => {
    const error = await steve.run('fail').catch((thrown) => thrown);
    expect(error).toBeInstanceOf(PluginError);
    expect(error.message).toMatch(/RangeError: out of luck \(.*subject\.ts:6:11\)\n +6\| +throw new RangeError/);
    expect(/^ +at .*/m.exec(error.stack)[0]).toContain(`${subject}:6:11`);
    expect(await steve.run('echo still here')).toEqual(['still here']);
  });

  test('an error in the background ends a wait', async () => {
    await expect(steve.run('delayed').then(() => server.nextLog('never'))).rejects.toThrow(/in a timer.*subject\.ts:8/);
  });

  test('text cannot turn into a second console line', async () => {
    await expect(steve.chat('hi\nstop')).rejects.toThrow('has a line break');
    expect(await steve.run('echo on')).toEqual(['on']);
  });
});

describe('the life of a server', () => {
  test('its own folder is removed, and a given one is kept for the next', async () => {
    const first = await startServer({ plugins: [subject] });
    await first.stop();
    expect(existsSync(first.folder)).toBe(false);
    await expect(first.tick()).rejects.toThrow('The server has ended, with exit code 0');

    const folder = folderWith({ 'stops.txt': 'x' });
    await (await startServer({ plugins: [subject], folder })).stop();
    expect(readFileSync(join(folder, 'stops.txt'), 'utf8')).toBe('xx');
  });

  test('an error at load rejects the start, unless errors are allowed', async () => {
    const plugins = [pluginFile('const never: string = JSON.parse("null").name;\nexport default never;')];
    await expect(startServer({ plugins })).rejects.toThrow(/TypeError.*subject\.ts:1:/);
    expect((await startServer({ plugins, failOnError: false })).log.join()).toContain('TypeError');
  });

  test.each([
    ['a syntax error', { plugins: [pluginFile('export const = 1;')] }, /subject\.ts:1/],
    ['a missing plugin', { plugins: ['nowhere'] }, /nowhere/],
    ['a missing jar', { plugins: ['nowhere.jar'] }, /no plugin jar at .*nowhere\.jar/],
    ['a file outside the folder', { files: { '../x': '' } }, /"\.\.\/x" in files is not a path inside/],
    ['an unknown server', { server: 'paper' }, /no simulated server "paper"/],
  ])('%s rejects the start', async (_, options: any, message) => {
    await expect(startServer(options)).rejects.toThrow(message);
  });
});
