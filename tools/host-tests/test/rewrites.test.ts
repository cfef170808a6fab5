// What Paper rewrites in a Java plugin's bytecode.
import { expect, test } from 'vitest';
import { onBothServers } from '../../../packages/testing/test/both-servers.js';
import { dev, plugin } from './console.js';
import { fixtureJar } from './jars.js';

onBothServers((server) => {
  test("Material.values() has no legacy constant, even at a module's top level", async () => {
    const materials = plugin(
      `console.log(all.length - Material.LEGACY_AIR.ordinal(), new Set(all.map((each) => String(each.getKey()))).size === all.length);`,
      `import { Material } from '@bbmc/bukkit'; const all = Material.values();`,
    );
    const { until, stop } = dev({ 'materials.ts': materials }, { server });
    await until('[materials] 0 true');
    await stop();
  });
});

test("old names mean what the server's own rewriter makes of them", async () => {
  const description = 'name: Rewriter\nversion: 1\nmain: Rewriter\napi-version: "1.21"\nload: STARTUP\n';
  const names = plugin(
    `const failure = (code) => { try { code(); } catch (error) { return error.className ?? error.name; } };
    console.log(JSON.stringify([
      Material.GRASS.name(),
      Material.NO_SUCH_BLOCK,
      EntityType.valueOf('PRIMED_TNT').name(),
      EntityType.valueOf('PIG').name(),
      failure(() => EntityType.valueOf('DRAGONFLY')),
      GameMode.valueOf('CREATIVE').name(),
      importClass('org.spigotmc.event.entity.EntityMountEvent').class.getName(),
      importClass('org.bukkit.block.data.type.Crafter').Orientation.class.getName(),
    ]));`,
    `import { EntityType, GameMode, Material } from '@bbmc/bukkit'; import { importClass } from '@bbmc/general';`,
  );
  const rewriter = await fixtureJar(['rewriter'], { 'plugin.yml': description });
  const { until, stop } = dev({ 'names.ts': names, 'server/plugins/rewriter.jar': rewriter });
  const [, answers = ''] = await until(/\[names\] (\[.*|Error[\s\S]*)\n/);
  expect(answers).toBe(
    JSON.stringify([
      'SHORT_GRASS',
      null,
      'TNT',
      'PIG',
      'java.lang.IllegalArgumentException',
      'CREATIVE',
      'org.bukkit.event.entity.EntityMountEvent',
      'org.bukkit.block.Orientation',
    ]),
  );
  await stop();
});
