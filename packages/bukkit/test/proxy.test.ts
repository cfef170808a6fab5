import { JavaByteArrayOutputStream, JavaDataOutputStream } from '@bbmc/java/io';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { encodeFields, FieldReader } from '../src/messaging/wire.js';
import { latencyMs, mockNetwork } from './mock-proxy.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function writtenByJava(...fields: (string | Uint8Array)[]) {
  const bytes = new JavaByteArrayOutputStream();
  const out = new JavaDataOutputStream(bytes);
  for (const field of fields) {
    if (typeof field === 'string') out.writeUTF(field);
    else {
      out.writeShort(field.length);
      out.write(field);
    }
  }
  return Buffer.from(bytes.toByteArray());
}

test("any string is written and read as Java's DataOutput does", () => {
  const units = fc.array(fc.oneof(fc.nat(0xffff), fc.constantFrom(0, 0x7f, 0x80, 0x7ff, 0x800, 0xd800)));
  fc.assert(
    fc.property(units, (codes) => {
      const text = String.fromCharCode(...codes);
      expect(encodeFields(text)).toEqual(writtenByJava(text));
      expect(new FieldReader(writtenByJava(text)).text()).toBe(text);
    }),
    { seed: 1 },
  );
});

/** The value or the error, if it comes within that time. */
async function within(ms: number, promise: Promise<unknown>) {
  let outcome: unknown = 'pending';
  promise.then(
    (value) => (outcome = value),
    (error) => (outcome = `${error.code}: ${error.message}`),
  );
  await vi.advanceTimersByTimeAsync(ms);
  return outcome;
}

describe('carriers', () => {
  test('a player is moved through their own connection, and other messages avoid it from then on', () => {
    const { proxy, join, received } = mockNetwork();
    const steve = join('Steve');
    join('Alex');
    proxy.tell('Alex', 'Hi');
    proxy.connect(steve, 'lobby');
    proxy.forward('ALL', 'news', Uint8Array.of(1, 255));
    expect(received.map(({ through, data }) => [through, data])).toEqual([
      ['Steve', writtenByJava('Message', 'Alex', 'Hi')],
      ['Steve', writtenByJava('GetServers')],
      ['Steve', writtenByJava('Connect', 'lobby')],
      ['Alex', writtenByJava('Forward', 'ALL', 'news', Uint8Array.of(1, 255))],
    ]);
  });

  test('a player whose move was refused still carries messages', async () => {
    const { proxy, join } = mockNetwork();
    proxy.connect(join('Steve'), 'Mine');
    expect(await within(latencyMs, proxy.serverName())).toBe('lobby');
  });

  test('with nobody online, everything fails at once', async () => {
    const { proxy } = mockNetwork();
    expect(await within(0, proxy.servers())).toMatch(/^PROXY: .*no player is online/);
    expect(await within(0, proxy.playerCount('lobby'))).toMatch(/^PROXY: .*no player is online/);
    expect(() => proxy.tell('ALL', 'Hi')).toThrow('no player is online');
    expect(() => proxy.forward('ALL', 'news', Uint8Array.of())).toThrow('no player is online');
  });

  test('what a join handler sends waits, in order, until the proxy has announced the channel', async () => {
    const { proxy, join, received, warnings } = mockNetwork();
    const steve = join('Steve', { announced: false });
    proxy.tell('Steve', 'Welcome');
    const name = proxy.serverName();
    proxy.connect(steve, 'Mine');
    expect(await within(2500, name)).toBe('pending');
    steve.announced = true;
    expect(await within(100, name)).toBe('lobby');
    await vi.runAllTimersAsync();
    expect(received.map(({ subject }) => subject)).toEqual(['Message', 'GetServer', 'GetServers', 'Connect']);
    expect(warnings).toEqual([]);
  });

  test.for([true, false])('a quit handler sends through a player who stays (Paper: %s)', (paper) => {
    const { proxy, join, received } = mockNetwork();
    const steve = join('Steve', { paper });
    join('Alex', { paper });
    steve.quit(() => proxy.tell('ALL', 'Steve has gone'));
    expect(received).toMatchObject([{ through: 'Alex', subject: 'Message' }]);
  });

  test('without a proxy, a question rejects and lost messages are logged', async () => {
    const { proxy, join, warnings, handlers } = mockNetwork();
    const steve = join('Steve', { announced: false });
    proxy.connect(steve, 'lobby');
    proxy.tell('ALL', 'Hi');
    const name = proxy.serverName();
    expect(await within(4999, name)).toBe('pending');
    expect(await within(1, name)).toMatch(/^PROXY: The proxy did not answer GetServer.*Is this server behind/);
    await vi.runAllTimersAsync();
    expect(warnings).toEqual([expect.stringMatching(/^The move of Steve to lobby and 1 more did not reach the proxy/)]);
    expect(handlers.size).toBe(0);
  });
});

describe.for(['BungeeCord', 'Velocity'] as const)('questions to %s', (kind) => {
  test('each of many at once has its own answer, and equal ones are sent once', async () => {
    const { proxy, join, sent, handlers } = mockNetwork(kind);
    join('Steve');
    const counts = ['ALL', 'all', 'mine', 'MINE', 'lobby'].map((server) => proxy.playerCount(server));
    const lists = [proxy.playerNames('mine'), proxy.playerNames('Mine'), proxy.playerNames('all')];
    expect(await within(latencyMs, Promise.all(counts))).toEqual([3, 0, 2, 2, 1]);
    expect(await within(latencyMs, Promise.all(lists))).toEqual([['Alex', 'Zoë'], ['Alex', 'Zoë'], []]);
    expect(await lists[0]).not.toBe(await lists[1]);
    expect([sent('PlayerCount').length, sent('GetServers').length, handlers.size]).toEqual([4, 1, 0]);
  });

  test('names that would not fit in one answer are fetched server by server, or else refused', async () => {
    const { proxy, join, servers, handlers } = mockNetwork(kind);
    const steve = join('Steve');
    const crowd = (letter: string, length: number) => Array.from({ length }, (_, i) => `${i}`.padStart(16, letter));
    Object.assign(servers, { lobby: crowd('a', 1800), Mine: crowd('b', 1800) });
    expect(await within(4 * latencyMs, proxy.playerNames())).toEqual([...crowd('a', 1800), ...crowd('b', 1800)]);
    servers.Mine = crowd('b', 1900);
    expect(await within(latencyMs, proxy.playerNames('mine'))).toMatch(/^PROXY: mine has 1900 players/);
    expect(await within(4 * latencyMs, proxy.playerNames())).toMatch(/^PROXY: Mine has 1900 players/);
    expect([steve.open, handlers.size]).toEqual([true, 0]);
  });

  test('one is asked again when its carrier leaves', async () => {
    const { proxy, join } = mockNetwork(kind);
    const steve = join('Steve');
    join('Alex');
    const count = proxy.playerCount();
    steve.quit();
    expect(await within(1000 + latencyMs, count)).toBe(3);
  });

  test('an unknown server is named without a wait, and is found once the proxy has it', async () => {
    const { proxy, join, servers, sent } = mockNetwork(kind);
    join('Steve');
    expect(await within(latencyMs, proxy.playerCount('loby'))).toBe(
      'PROXY: The proxy has no server named "loby". Did you mean lobby? It has lobby, Mine, all.',
    );
    servers.loby = ['Sam'];
    expect(await within(latencyMs, proxy.playerCount('loby'))).toBe(1);
    expect(await within(2 * latencyMs, proxy.playerNames('loby'))).toEqual(['Sam']);
    expect(sent('GetServers')).toHaveLength(2);

    delete servers.loby;
    expect(await within(5000, proxy.playerCount('loby'))).toContain('did not answer PlayerCount loby');
    expect(await within(latencyMs, proxy.playerCount('loby'))).toContain('no server named "loby"');
  });
});

test('a move or a forward to an unknown server is logged once', async () => {
  const { proxy, join, warnings } = mockNetwork();
  const steve = join('Steve');
  for (let i = 0; i < 2; i++) {
    proxy.connect(steve, 'mien');
    for (const server of ['ALL', 'ONLINE', 'mine', 'nether', 'nether']) proxy.forward(server, 'news', Uint8Array.of());
    await vi.runAllTimersAsync();
  }
  expect(warnings).toEqual([expect.stringContaining('named "mien"'), expect.stringContaining('named "nether"')]);
});

describe('forward', () => {
  test('takes no more than the other server accepts, and no more than this one sends', () => {
    const { proxy, join, sent } = mockNetwork();
    join('Steve');
    proxy.forward('ALL', 'é', new Uint8Array(32_761));
    expect(sent('Forward')[0].data.length - writtenByJava('Forward', 'ALL').length).toBe(32_767);
    expect(() => proxy.forward('ALL', 'é', new Uint8Array(32_762))).toThrow('at most 32761 bytes, not 32762');

    const old = mockNetwork('BungeeCord', 32_766);
    old.join('Steve');
    old.proxy.forward('ALL', 'é', new Uint8Array(32_746));
    expect(old.sent('Forward')[0].data).toHaveLength(32_766);
    expect(() => old.proxy.forward('ALL', 'é', new Uint8Array(32_747))).toThrow('at most 32746 bytes');
    expect(() => old.proxy.tell('Alex', 'é'.repeat(20_000))).toThrow('takes 40017 bytes');
  });

  test("takes Java's bytes and text", () => {
    const { proxy, join, received } = mockNetwork();
    join('Steve');
    proxy.forward('ALL', 'news', Int8Array.of(0, -1, 2).subarray(1) as any);
    proxy.forward('ALL', 'news', 'Zoë' as any);
    expect(received.map(({ data }) => data)).toEqual([
      writtenByJava('Forward', 'ALL', 'news', Uint8Array.of(255, 2)),
      writtenByJava('Forward', 'ALL', 'news', 'Zoë'),
    ]);
  });

  test("is not mistaken for the proxy's answers, nor they for it", async () => {
    const { proxy, join, deliver } = mockNetwork();
    join('Steve');
    const heard: string[] = [];
    proxy.onForward('PlayerCount', (data) => heard.push(Buffer.from(data).toString()));
    const count = proxy.playerCount();
    deliver(writtenByJava('PlayerCount', Buffer.from('ALL')));
    deliver(Uint8Array.of(0, 200, 1));
    expect(await within(latencyMs, count)).toBe(3);
    expect(heard).toEqual(['ALL']);
    expect(() => proxy.forward('ALL', 'GetServer', Uint8Array.of())).toThrow('Use another topic');
    expect(() => proxy.onForward('GetServers', () => {})).toThrow('Use another topic');
  });
});

test('a value of the wrong type is named, and nothing is sent', async () => {
  const { proxy, join, received } = mockNetwork();
  const steve = join('Steve');
  const loose = proxy as any;
  expect(() => loose.connect('Steve', 'lobby')).toThrow("moves a Player of this server, not 'Steve'");
  expect(() => loose.connect(steve)).toThrow("A server's name must be a string, not undefined");
  expect(() => loose.tell('Alex', 5)).toThrow('must be a string, not 5');
  expect(() => loose.forward('ALL', 'news', { a: 1 })).toThrow('sends bytes, not { a: 1 }');
  expect(await within(0, loose.playerCount(null))).toMatch(/^INVALID_VALUE: .*not null/);
  expect(received).toEqual([]);
});

test('a clean-up can move players, and its questions fail at once', async () => {
  const { proxy, plugin, join, received } = mockNetwork();
  plugin.isEnabled = () => false;
  proxy.connect(join('Steve'), 'Mine');
  expect(await within(0, proxy.playerCount())).toMatch(/^PROXY: .*waits for this clean-up/);
  expect(received.map(({ subject }) => subject)).toEqual(['Connect']);
});

test('the end of a plugin sends what it can, logs the rest and leaves no timer', async () => {
  const { proxy, life, join, received, warnings, handlers } = mockNetwork();
  const [steve, alex] = [join('Steve', { announced: false }), join('Alex', { announced: false })];
  proxy.tell('ALL', 'Bye');
  proxy.connect(alex, 'Mine');
  steve.announced = true;
  life.end();
  expect(received.map(({ subject }) => subject)).toEqual(['Message']);
  expect(warnings).toEqual([expect.stringContaining('The move of Alex to Mine did not reach')]);
  expect([vi.getTimerCount(), handlers.size]).toEqual([0, 0]);
  expect(() => proxy.tell('ALL', 'Hi')).toThrow('example is disabled');
});
