import { readFileSync } from 'node:fs';
import { has, parseIndex } from '@bbmc/bindgen/internal';
import { type ServerKind, startServer } from '@bbmc/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { onBothServers, onMockbukkit } from '../both-servers.js';
import { pluginFile } from './project.js';

const subject = pluginFile(`import * as api from '@bbmc/bukkit';

const InviteEvent = api.defineEvent('org.example.InviteEvent', { party: 'string', host: 'string', size: 'int' });

export default api.definePlugin((plugin) => {
  plugin.on(api.FoodLevelChangeEvent, (event) => {
    event.setFoodLevel(event.getFoodLevel() * 2);
    event.setCancelled(event.getEntity().getName() === 'Alex');
  });
  plugin.on(api.AsyncPlayerChatEvent, (event) => event.setMessage(event.getMessage() + api.Bukkit.isPrimaryThread()));
  plugin.on(api.PlayerLevelChangeEvent, (event) => {
    if (event.getNewLevel() === 13) throw new Error('unlucky');
  });
  plugin.on(InviteEvent, (event) => event.setSize(event.getParty().length));
});
`);

const { types } = parseIndex(readFileSync(new URL(import.meta.resolve('@bbmc/bukkit/api/paper.txt')), 'utf8'));
const byName = new Map(types.map((type) => [type.name, type]));
const isEvent = (name = '') =>
  name === 'org.bukkit.event.Event' || (byName.has(name) && isEvent(byName.get(name).superclass));
const events = types
  .filter((type) => !type.since && isEvent(type.name) && !has(type, 'abstract'))
  .filter((type) => type.methods.some((method) => method.name === '<init>' && has(method, 'public')))
  .map((type) => type.name);

const servers = new Map();
afterAll(() => Promise.all([...servers.values()].map((server) => server.stop())));

/** The fields of each event that is fired with none given, or why it was refused. */
async function fireAll(kind: ServerKind) {
  const fired = new Map<string, Record<string, unknown>>();
  const refused: string[] = [];
  for (const name of events) {
    await servers
      .get(kind)
      .fire(name)
      .then(
        (fields) => fired.set(name, fields),
        (error) => refused.push(error.message),
      );
  }
  return { fired, refused };
}

onBothServers((kind) => {
  let server;
  let alex;
  beforeAll(async () => {
    server = await startServer({ server: kind, plugins: [subject] });
    servers.set(kind, server);
  });

  test('an event about a player needs one to be online', async () => {
    await expect(server.fire('PlayerToggleSneakEvent')).rejects.toThrow('nobody is online');
    await server.join('Steve');
    alex = await server.join('Alex');
  });

  test('what is not given is the first player and what is around them', async () => {
    expect(await server.fire('BlockBreakEvent')).toMatchObject({
      player: 'Steve',
      block: [0, 64, 0],
      cancelled: false,
    });
    expect(await server.blockAt(0, 64, 0)).toBe('STONE');
  });

  test('the result has what the handlers changed', async () => {
    expect(await server.fire('FoodLevelChangeEvent', { entity: alex, foodLevel: 4 })).toMatchObject({
      foodLevel: 8,
      cancelled: true,
    });
  });

  test.each([
    ['PlayerMoveEvent', { to: [1.5, 70, 2], from: [0, 0, 0] }],
    ['PlayerLevelChangeEvent', { newLevel: 5, oldLevel: 4 }],
    ['PlayerToggleSneakEvent', { player: 'Alex', sneaking: true, cancelled: true }],
    ['PlayerJoinEvent', { joinMessage: 'é😀 "a": #b\n\u0085' }],
    ['EntityDamageByEntityEvent', { damager: 'Alex', entity: 'Steve', damage: 1e-7, cause: 'FALL' }],
    ['BlockFromToEvent', { block: [1, 2, 3], toBlock: [1, 1, 3] }],
    ['PlayerInteractEvent', { action: 'RIGHT_CLICK_AIR', clickedBlock: null, item: { type: 'STICK', amount: 2 } }],
    ['PlayerDeathEvent', { drops: [{ type: 'BONE', amount: 1 }], keepInventory: true }],
  ])('each field of %s goes where its getter reads it', async (name, fields) => {
    expect(await server.fire(name, fields)).toMatchObject(fields);
  });

  test('an asynchronous event comes from another thread', async () => {
    expect((await server.fire('AsyncPlayerChatEvent', { message: 'main: ' })).message).toBe('main: false');
  });

  test("a plugin's own event is fired by its class's name", async () => {
    const fields = { host: 'me', party: 'red' };
    expect(await server.fire('org.example.InviteEvent', fields)).toEqual({ ...fields, size: 3, cancelled: false });
  });

  test("a handler's error rejects the call", async () => {
    await expect(server.fire('PlayerLevelChangeEvent', { newLevel: 13 })).rejects.toThrow('unlucky');
  });

  test.each([
    ['PlayerMovedEvent', {}, 'has no event named PlayerMovedEvent'],
    ['PlayerEvent', {}, 'it is abstract'],
    ['java.lang.String', {}, 'it is not an event'],
    ['PlayerMoveEvent', { target: 1 }, /no field target\. It has cancelled, from, .*to\./],
    ['PlayerMoveEvent', { player: 'Bob' }, 'in its field player, Bob is not in the game'],
    ['PlayerLevelChangeEvent', { newLevel: 1.5 }, '1.5 is not of the type Integer'],
    ['PlayerInteractEvent', { action: 'JUMP' }, 'JUMP is not one of [LEFT_CLICK_BLOCK'],
    ['EntityDamageEvent', { entityType: 'PIG' }, 'entityType cannot be given that value'],
  ])('%s with %j is refused, with the reason', async (name, fields, reason) => {
    await expect(server.fire(name, fields)).rejects.toThrow(reason);
  });
});

onMockbukkit(() => {
  test('a mob is named by its type', async () => {
    const fields = await servers.get('mockbukkit').fire('EntityDeathEvent', { entity: 'PIG', droppedExp: 3 });
    expect(fields).toMatchObject({ entityType: 'PIG', droppedExp: 3 });
  });

  test('all but two events of the API can be fired, and what the sandbox answers about one is what the real class does', async () => {
    const [real, sandbox] = [await fireAll('mockbukkit'), await fireAll('sandbox')];
    // Their constructors ask for what MockBukkit lacks.
    expect
      .soft(real.refused)
      .toEqual(
        ['PlayerAdvancementCriterionGrantEvent', 'PlayerClientOptionsChangeEvent'].map((name) =>
          expect.stringContaining(name),
        ),
      );
    expect
      .soft(sandbox.refused.filter((reason) => !reason.includes("startServer({ server: 'mockbukkit' })")))
      .toEqual([]);
    expect.soft([events.length, sandbox.refused.length]).toEqual([427, 27]);
    const differences = [];
    for (const [name, fields] of sandbox.fired) {
      // Values that differ from each other show a getter that reads the wrong parameter.
      const truth = real.fired.get(name) ?? {};
      for (const [field, value] of Object.entries(fields)) {
        const other =
          typeof value === 'number'
            ? 7
            : typeof value === 'boolean'
              ? !value
              : value === ''
                ? 'x'
                : value === 'Steve'
                  ? 'Alex'
                  : undefined;
        const given = other === undefined ? {} : { [field]: other };
        const [mine, its] = await Promise.all(
          ['sandbox', 'mockbukkit'].map((kind) =>
            servers
              .get(kind)
              .fire(name, given)
              .catch(() => undefined),
          ),
        );
        for (const key of mine && its ? Object.keys(mine) : []) {
          if (
            key in truth &&
            JSON.stringify(mine[key]) !== JSON.stringify(its[key]) &&
            !/^[\da-f-]{36}$/.test(its[key])
          )
            differences.push(
              `${name.split('.').pop()} ${JSON.stringify(given)}: ${key} is ${JSON.stringify(mine[key])}, not ${JSON.stringify(its[key])}`,
            );
        }
      }
    }
    expect([...new Set(differences)]).toEqual([]);
  }, 400_000);
});
