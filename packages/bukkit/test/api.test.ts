import { readFileSync } from 'node:fs';
import { type ApiType, Hierarchy, has, parseIndex } from '@bbmc/bindgen/internal';
import { compilers, typeErrors } from '@bbmc/build/typescript';
import * as root from '@bbmc/bukkit';
import { expect, test } from 'vitest';

const { types } = parseIndex(readFileSync('api/paper.txt', 'utf8'));
const { exports } = JSON.parse(readFileSync('generated/library.json', 'utf8'));
const isPapers = ({ name }: ApiType) =>
  /^(org\.bukkit|org\.spigotmc|io\.papermc|com\.destroystokyo|co\.aikar)\./.test(name);
const topLevel = types.filter((type) => has(type, 'public') && !type.outer);
const classNames = (module: object) =>
  Object.fromEntries(Object.entries(module).map(([name, value]) => [name, value?.className]));

test.each(compilers)(
  'the declarations of the Paper API compile under TypeScript %s, and catch mistakes',
  async (_, compiler) => {
    expect(
      await typeErrors(compiler, [
        'generated',
        'test/api.test-d.ts',
        'test/messages.test-d.ts',
        'test/declared.test-d.ts',
        'test/getters.test-d.ts',
      ]),
    ).toBe('');
  },
  600_000,
);

test('the baseline has the whole API', () => {
  const hierarchy = new Hierarchy(types);
  const baseline = types.filter((type) => isPapers(type) && !type.since && has(type, 'public'));
  const methods = baseline.flatMap((type) => type.methods.filter((method) => !method.since && !has(method, 'bridge')));
  const events = baseline.filter(
    (type) => !has(type, 'abstract') && hierarchy.isSubtype(type.name, 'org.bukkit.event.Event'),
  );
  expect([baseline.length, methods.length, events.length]).toEqual([2060, 13_198, 427]);
});

test('every public type of Bukkit, Spigot and Paper is at the root', () => {
  const exported = new Set(Object.values(classNames(root)));
  expect(topLevel.filter((type) => isPapers(type) && !exported.has(type.name)).map(({ name }) => name)).toEqual([]);
});

test('every public type is in a subpath, as the same class that the root has', async () => {
  expect(exports.map(([name]: string[]) => name).sort()).toEqual(topLevel.map(({ name }) => name));
  for (const [className, [specifier, name]] of exports)
    expect((await import(specifier))[name].className).toBe(className);
  expect((await import('@bbmc/bukkit/event/block')).BlockBreakEvent).toBe(root.BlockBreakEvent);
  expect((await import('@bbmc/bukkit/bungee')).TextComponent.className).toBe('net.md_5.bungee.api.chat.TextComponent');
});

test('the names that clash are settled like this, for good', () => {
  const renamed = Object.entries(classNames(root)).filter(
    ([name, className]) => className && !className.endsWith(`.${name}`),
  );
  expect(Object.fromEntries(renamed)).toMatchSnapshot();
});

test('what only Paper has is marked, and what Spigot shares is not', () => {
  const player = types.find(({ name }) => name === 'org.bukkit.entity.Player')!;
  const only = (name: string) => player.methods.find((method) => method.name === name)!.only;
  expect([player.only, only('getClientBrandName'), only('displayName'), only('getDisplayName')]).toEqual([
    undefined,
    'Paper',
    'Paper',
    undefined,
  ]);
  expect(readFileSync('generated/declarations/_org.bukkit.entity.d.ts', 'utf8')).toMatch(
    /Paper only\.\n.*#getClientBrandName\(\)/,
  );
});
