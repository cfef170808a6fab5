import { type MaterialName, startServer } from '@bbmc/testing';
import { expectTypeOf } from 'vitest';

const server = await startServer({ server: 'mockbukkit' });
const steve = await server.join('Steve');

expectTypeOf(await server.blockAt(0, 64, 0)).toEqualTypeOf<MaterialName>();
expectTypeOf(
  await server.evaluate(async ({ Bukkit }, name) => Bukkit.getPlayerExact(name)?.getFoodLevel(), steve.name),
).toEqualTypeOf<number | undefined>();
await steve.hold('DIAMOND_PICKAXE');

// @ts-expect-error There is no such material.
await steve.hold('DIAMOND_PIKAXE');
// @ts-expect-error A static method of Material is no material.
await steve.hold('matchMaterial');
// @ts-expect-error The argument does not fit the function.
await server.evaluate((_, count: number) => count, 'three');
// @ts-expect-error Only simulated servers can be driven.
await startServer({ server: 'paper' });
