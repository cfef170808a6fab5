// BungeeCord, two servers and two clients. The tests run in order, and each leaves the players where the next needs them.
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { startBungeeCord } from './bungeecord.js';
import { Client } from './client.js';
import { startWithDropIn } from './drop-in.js';
import { freePort, serverFolder } from './server-folder.js';
import type { ServerProcess } from './server-process.js';
import { patience, proxyJar } from './settings.js';

let port: number;
let bungee: ServerProcess;
let lobby: ServerProcess;
let mine: ServerProcess;
let steve: Client;
let alex: Client;

const newClient = (name: string) => new Client(name, port, lobby.version, { still: true });
const encode = (calls: unknown[][]) => encodeURIComponent(JSON.stringify(calls));
const decode = ([, json]: string[]) => JSON.parse(decodeURIComponent(json));
const results = /Results: (.*);/;

/** Makes calls of `plugin.proxy` at once, and gives the result or the error of each. */
async function call(server: ServerProcess, ...calls: unknown[][]) {
  return decode(await server.type(`now ${encode(calls)}`, results));
}

/** As `call`, from the handler of the event that `cause` brings about. */
async function callIn(event: 'onjoin' | 'onquit', server: ServerProcess, calls: unknown[][], cause: () => unknown) {
  await server.type(`${event} ${encode(calls)}`, /Waiting/);
  return decode(await server.logs(results, cause));
}

const forwarded = (server: ServerProcess) => [...server.log.matchAll(/Forwarded: (.*);/g)].map(decode);

async function nextForward(server: ServerProcess, cause: () => unknown) {
  return decode(await server.logs(/Forwarded: (.*);/, cause));
}

describe.skipIf(!proxyJar)('behind BungeeCord, whose jar BBMC_BUNGEECORD_JAR names', () => {
  beforeAll(async () => {
    const start = async () => {
      const at = await freePort();
      return [at, startWithDropIn(serverFolder(at, 'network.ts'))] as const;
    };
    const ports = { lobby: 0, Mine: 0 };
    [ports.lobby, lobby] = await start();
    await lobby.ready();
    [ports.Mine, mine] = await start();
    await mine.ready();
    port = await freePort();
    bungee = startBungeeCord(proxyJar as string, port, ports);
    await bungee.ready(patience.timeout);
  });

  afterEach(({ task }) => {
    if (task.result?.state !== 'fail') return;
    for (const [name, { log }] of Object.entries({ bungee, lobby, mine })) console.log(`${name} logged:\n${log}`);
  });

  afterAll(async () => {
    for (const client of [steve, alex]) client?.bot.end();
    await Promise.all([bungee, lobby, mine].map((server) => server?.remove()));
  });

  test('with nobody online, a message and a question fail with the reason', async () => {
    const failure = expect.stringMatching(/^ProxyError.*no player is online/);
    expect(await call(lobby, ['tell', 'ALL', 'Hello'], ['playerCount'])).toEqual([failure, failure]);
  });

  test("the first player's join handler can ask and tell", async () => {
    const arrive = () => (steve = newClient('Steve'));
    const calls = [['serverName'], ['tell', 'Steve', 'Welcome']];
    expect(await callIn('onjoin', lobby, calls, arrive)).toEqual(['lobby', null]);
    await expect.poll(() => steve.heard, patience).toContain('Welcome');
  });

  test('what is forwarded to an empty server waits for its first player, unless it is for ONLINE', async () => {
    await call(lobby, ['forward', 'ONLINE', 'news', { bytes: 1 }], ['forward', 'mine', 'news', { bytes: 2 }]);
    const heard = await nextForward(mine, () => call(lobby, ['connect', { player: 'Steve' }, 'mine']));
    expect(heard).toEqual({ topic: 'news', bytes: 2, intact: true });
  });

  test('connect has moved the player', async () => {
    await expect.poll(() => mine.log, patience).toContain('Arrived: Steve');
    expect(await call(mine, ['serverName'], ['playerNames', 'mine'])).toEqual(['Mine', ['Steve']]);
    await expect.poll(() => call(mine, ['playerNames', 'lobby'], ['playerCount', 'lobby']), patience).toEqual([[], 0]);
  });

  test('a join handler can send the player on', async () => {
    const arrive = () => (alex = newClient('Alex'));
    await mine.logs(/Arrived: Alex/, () => callIn('onjoin', lobby, [['connect', { player: 'Alex' }, 'Mine']], arrive));
    await lobby.logs(/Arrived: Steve/, () => call(mine, ['connect', { player: 'Steve' }, 'lobby']));
    await expect.poll(() => call(lobby, ['playerNames', 'mine']), patience).toEqual([['Alex']]);
  });

  test('questions that are asked at once each get their own answer', async () => {
    const calls = [['playerCount'], ['playerCount', 'MINE'], ['playerNames', 'lobby'], ['servers'], ['playerNames']];
    const inAnyOrder = (...names: string[]) =>
      expect.toSatisfy((found: string[]) => found.toSorted().join() === names.join());
    const answers = [2, 1, ['Steve'], inAnyOrder('Mine', 'lobby'), inAnyOrder('Alex', 'Steve')];
    expect(await call(lobby, ...Array(10).fill(calls).flat())).toEqual(Array(10).fill(answers).flat());
  });

  test.for([
    ['that is not ASCII', 'Zoë says 你好 😀, "100%" \\ <b>', 1],
    // mineflayer shows no more than 4,096 characters.
    ['that is long', '你', 4000],
  ] as const)('text %s reaches a player on the other server', async ([, part, times]) => {
    const text = part.repeat(times);
    expect(await alex.upTo(text, () => call(lobby, ['tell', 'Alex', { repeated: [part, times] }]))).toContain(text);
    expect(steve.heard).not.toContain(text);
  });

  test('text for ALL reaches both servers', async () => {
    await steve.upTo('To all', () => alex.upTo('To all', () => call(mine, ['tell', 'ALL', 'To all'])));
  });

  test.for([
    ['ALL', 'nouvelles 😀', 300],
    ['ONLINE', 'news', 0],
    ['Mine', 'news', 32_000],
  ] as const)('forward to %s under "%s" delivers %d bytes', async ([server, topic, bytes]) => {
    const heard = await nextForward(mine, () => call(lobby, ['forward', server, topic, { bytes }]));
    expect(heard).toEqual({ topic, bytes, intact: true });
  });

  test('a server hears neither its own forwards nor answers as forwards', () => {
    expect(forwarded(lobby)).toEqual([]);
  });

  test('the most that forward says it takes arrives, and costs no player the connection', async () => {
    const [refusal] = await call(lobby, ['forward', 'Mine', 'news', { bytes: 32_767 }]);
    const bytes = Number(/^InvalidValueError.*at most (\d+)/.exec(refusal)?.[1]);
    expect(bytes).toBeGreaterThan(32_700);
    const heard = await nextForward(mine, () => call(lobby, ['forward', 'Mine', 'news', { bytes }]));
    expect(heard).toEqual({ topic: 'news', bytes, intact: true });
    expect([steve.connected, alex.connected]).toEqual([true, true]);
  });

  test('a server that the proxy does not know is named, with the ones that it does', async () => {
    const failure = expect.stringMatching(/^ProxyError.*no server named "loby"\. Did you mean lobby\?/);
    expect(await call(lobby, ['playerCount', 'loby'], ['playerNames', 'loby'])).toEqual([failure, failure]);
    await lobby.logs(/no server named "mien"/, () => call(lobby, ['connect', { player: 'Steve' }, 'mien']));
    await lobby.logs(/no server named "all"/, () => call(lobby, ['forward', 'all', 'news', { bytes: 1 }]));
  });

  test('a clean-up can still send, and after a reload each forward is heard once', async () => {
    await steve.upTo('The plugin is going', () => mine.type('bbmc reload network', /Reloaded network/));
    const before = forwarded(mine).length;
    await call(lobby, ['forward', 'Mine', 'news', { bytes: 3 }], ['forward', 'Mine', 'news', { bytes: 4 }]);
    await expect.poll(() => forwarded(mine).at(-1).bytes, patience).toBe(4);
    expect(forwarded(mine).length - before).toBe(2);
    expect(await call(mine, ['serverName'])).toEqual(['Mine']);
  });

  test('a quit handler reaches the proxy through a player who stays', async () => {
    await lobby.logs(/Arrived: Alex/, () => call(mine, ['connect', { player: 'Alex' }, 'lobby']));
    const calls = [['tell', 'ALL', 'Steve has gone'], ['serverName']];
    await alex.upTo('Steve has gone', async () => {
      expect(await callIn('onquit', lobby, calls, () => steve.bot.quit())).toEqual([null, 'lobby']);
    });
  });

  test('both servers stop with 0, and no log has an error', async () => {
    for (const server of [lobby, mine]) expect(await server.stop()).toEqual([0, null]);
    for (const { log } of [bungee, lobby, mine]) expect(log).not.toMatch(/SEVERE|ERROR/);
  });
});
