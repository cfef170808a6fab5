import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { has, parseIndex } from '@bbmc/bindgen/internal';
import { startServer } from '@bbmc/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { onBothServers } from './both-servers.js';
import { pluginFile } from './driver/project.js';

const { types } = parseIndex(
  readFileSync(createRequire(import.meta.url).resolve('@bbmc/bukkit/api/paper.txt'), 'utf8'),
);

const resolver = pluginFile(`import { readFileSync } from 'node:fs';
import { definePlugin } from '@bbmc/bukkit';
import { requireMember } from '@bbmc/general/internal';

export default definePlugin((plugin) => {
  plugin.command('resolve', ({ sender }) => {
    const problems = JSON.parse(readFileSync('members.json', 'utf8')).map((member) => {
      try {
        requireMember(...member);
        return '';
      } catch (error) {
        return error.message;
      }
    });
    sender.sendMessage(JSON.stringify({ resolved: problems.filter((each) => !each).length, problems: [...new Set(problems)].filter(Boolean).slice(0, 20) }));
  });
});
`);

const members = types
  .filter((type) => !type.since && (has(type, 'public') || has(type, 'protected')))
  .flatMap((type) =>
    [...type.fields, ...type.methods]
      .filter((member) => !member.since && !has(member, 'bridge'))
      .map((member) => [type.name, member.name, member.descriptor, has(member, 'static')]),
  );

onBothServers((kind) => {
  let server;
  beforeAll(async () => {
    server = await startServer({
      server: kind,
      plugins: [resolver],
      files: { 'members.json': JSON.stringify(members) },
    });
  });
  afterAll(() => server?.stop());

  // The sandbox's classes are generated from the index, so finding the members there would prove nothing.
  if (kind === 'mockbukkit') {
    test('every member of the baseline index resolves on the real classes', async () => {
      const report = JSON.parse((await server.run('resolve')).find((line: string) => line.startsWith('{')));
      expect(members.length).toBeGreaterThan(30_000);
      expect(report).toEqual({ resolved: members.length, problems: [] });
    }, 600_000);
  }

  test("only the use of what a later version added fails, and names it and the server's version", async () => {
    const messages = await server.evaluate(({ Bukkit, Material, SulfurCube }) =>
      [
        () => Material.SULFUR,
        () => SulfurCube.class,
        () => Bukkit.getServer().getLevelDirectory(),
        () => Material.STONE.name(),
      ].map((use) => {
        try {
          return use();
        } catch (error) {
          return error.message.replace(`${Bukkit.getName()} ${Bukkit.getBukkitVersion()}`, 'NAME VERSION');
        }
      }),
    );
    const missing = 'is not available on this server (NAME VERSION). It was added in 26.2.';
    expect(messages).toEqual([
      `Material.SULFUR ${missing}`,
      `The class org.bukkit.entity.SulfurCube ${missing}`,
      `Server.getLevelDirectory ${missing}`,
      'STONE',
    ]);
  });
});
