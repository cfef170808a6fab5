import { type MaterialName, startServer } from '@bbmc/testing';
import { expectTypeOf } from 'vitest';

const server = await startServer({ server: 'mockbukkit' });
const steve = await server.join('Steve');

expectTypeOf(await server.blockAt(0, 64, 0)).toEqualTypeOf<MaterialName>();
expectTypeOf(
  await server.evaluate(async ({ Bukkit }, name) => Bukkit.getPlayerExact(name)?.getFoodLevel(), steve.name),
).toEqualTypeOf<number | undefined>();
await steve.hold('DIAMOND_PICKAXE');

const move = await server.fire('PlayerMoveEvent', { player: steve, to: [1, 65, 0], cancelled: false });
expectTypeOf(move.to).toEqualTypeOf<readonly [number, number, number]>();
expectTypeOf((await server.fire('EntityDamageEvent', { damage: 3, cause: 'FALL' })).damage).toEqualTypeOf<number>();
await server.fire('PlayerJoinEvent', { joinMessage: 'Hi' });
await server.fire('EntityDeathEvent', { entity: 'ZOMBIE', drops: ['BONE', { type: 'STICK', amount: 2 }] });
await server.fire('com.example.InviteEvent', { party: 'red' });
await steve.click('Next page', 'SHIFT_LEFT');

// @ts-expect-error There is no such event.
await server.fire('PlayerMovedEvent');
// @ts-expect-error The event has no such field.
await server.fire('PlayerMoveEvent', { destination: [1, 65, 0] });
// @ts-expect-error A food level is a number.
await server.fire('FoodLevelChangeEvent', { foodLevel: 'full' });
// @ts-expect-error There is no such cause.
await server.fire('EntityDamageEvent', { cause: 'FALLING' });
// @ts-expect-error The hotbar has nine keys.
await steve.click(0, 10);
// @ts-expect-error There is no such material.
await steve.hold('DIAMOND_PIKAXE');
// @ts-expect-error A static method of Material is no material.
await steve.hold('matchMaterial');
// @ts-expect-error The argument does not fit the function.
await server.evaluate((_, count: number) => count, 'three');
// @ts-expect-error Only simulated servers can be driven.
await startServer({ server: 'paper' });
