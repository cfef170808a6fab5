import { writeFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { compileJava } from '@bbmc/build/jdk';
import { asmJar } from '@bbmc/native/internal';
import { expect, test, vi } from 'vitest';
import { sharedServer } from './shared-server.js';
import { sweptMembers } from './sweep.js';

const members = sweptMembers();

const it = sharedServer('mockbukkit', () => {
  const folder = resolve('.cache/sweep');
  const classes = join(folder, 'classes');
  compileJava({ sources: ['test/fixtures'], out: classes, classpath: [asmJar] });
  writeFileSync(join(folder, 'plan.json'), JSON.stringify({ classpath: [classes + sep, asmJar], members }));
  vi.stubEnv('SWEEP_PLAN', join(folder, 'plan.json'));
  return { plugins: ['src/numbers.ts'] };
});

test('data components get the box of their constant, wherever the type came from', async () => {
  expect(await it.scenario('dataComponents')).toEqual([Math.fround(0.1), Math.fround(0.1)]);
});

test('every generic member of the API that can take a number gets it in the box that javac would infer', async () => {
  let step = await it.scenario('sweep');
  while (!step.done) step = await it.scenario('sweep');
  const { right, wrong, unavailable } = step.value;
  expect(wrong).toEqual([]);
  // These are final or sealed, so no class could be made for them. Their constants that have numbers were tried.
  expect(new Set(unavailable)).toEqual(
    new Set(['a subtype of RegistryKey', 'a subtype of HoverEvent$Action', 'a subtype of MemoryKey']),
  );
  expect(right + unavailable.length).toBe(members.flatMap(({ calls }) => calls).length);
}, 300_000);

test("the members of Paper's own whose signatures leave the box open only hand the number on", () => {
  const open = members.filter(
    ({ owner, isFree }) => isFree && /^(org\.bukkit|io\.papermc|com\.destroystokyo)\./.test(owner),
  );
  expect([...new Set(open.map(({ owner, name }) => `${owner.replace(/.*\./, '')}.${name}`))]).toEqual([
    // Its particle tells, which another test tries.
    'ParticleBuilder.data',
    'Commands.argument',
    'CustomArgumentType.parse',
    'CustomArgumentType$Converted.convert',
    'CustomArgumentType$Converted.parse',
    'Filtered.of',
    'TransformingRandomAccessList.<init>',
    'BukkitScheduler.callSyncMethod',
  ]);
});

test('persistent data is stored as the type that it is set with, and what does not fit changes nothing', async () => {
  expect(await it.scenario('persistentData')).toEqual({
    stored: [
      [100, false],
      [100, false],
      [100, true],
      [100, false],
      [100, false],
    ],
    lists: ['[[1.0, 0.1]]', '[a]'],
    refused: [expect.stringContaining('the number 200 cannot be passed as Byte'), 100],
  });
  expect(await it.scenario('ownDataType')).toBe(7);
});

test('what was stored as an Integer still is', async () => {
  expect(await it.scenario('storedAsInteger')).toEqual([100, 'whole: 100\nlist:\n- 1\n- 2.5\n']);
});

test('game rules and memories refuse a number that does not fit', async () => {
  expect(await it.scenario('rulesAndMemories')).toEqual([
    expect.stringContaining('0.5 cannot be passed as Integer'),
    7,
    expect.stringContaining('2147483648 cannot be passed as Integer'),
  ]);
});

test("a particle's builder, a returned list and a range each give a number its box", async () => {
  expect(await it.scenario('particles')).toEqual([Math.fround(0.1), 0.1]);
  expect(await it.scenario('returnedLists')).toEqual(['[1.0, 2.0]', true]);
  expect(await it.scenario('comparedKeys')).toEqual([true, '[1..3]']);
});

test('a large whole number is shown with all its digits', async () => {
  expect(await it.scenario('text')).toBe('3000000000');
});

test("a fraction for a block's coordinate names Math.floor", async () => {
  expect(await it.scenario('blockCoordinates')).toContain(
    'the number 0.5 cannot be passed as int (round it, as with Math.floor)',
  );
});

test("Brigadier's builders are chained with then, and can be returned from an async function", async () => {
  expect(await it.scenario('brigadier')).toEqual(['b', 'c']);
});
