import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileJava, packJar } from '@bbmc/build/jdk';
import { expect, test } from 'vitest';
import { bbmc, folderWith } from './run-bbmc.js';

test("types for another plugin's jar go under src, and refer to those of Bukkit and the JDK", async () => {
  const cwd = folderWith({
    'src/index.ts': '',
    'api/Player.java': 'package org.bukkit.entity; public interface Player {}',
    'api/Money.java': 'package money; public class Money {}',
    'java/Bank.java':
      'package bank; public interface Bank { java.util.List<money.Money> savings(org.bukkit.entity.Player owner); }',
  });
  compileJava({ sources: [join(cwd, 'api')], out: join(cwd, 'api-classes') });
  compileJava({ sources: [join(cwd, 'java')], out: join(cwd, 'classes'), classpath: [join(cwd, 'api-classes')] });
  packJar({ classes: join(cwd, 'classes'), jar: join(cwd, 'Bank-1.2.jar') });

  const { code, stdout, stderr } = await bbmc(['types', 'Bank-1.2.jar'], { cwd, env: { NODE_PATH: undefined } });
  expect([code, stdout]).toEqual([0, `Wrote the types of 1 class to ${join('src', 'java-types', 'Bank')}\n`]);
  expect(stderr).toContain('1 class that they name could not be found, and will have no members: money.Money\n');
  expect(stderr).toContain('Run: npm install @bbmc/bukkit @bbmc/general @bbmc/java');
  const declarations = readFileSync(join(cwd, 'src/java-types/Bank/declarations/_bank.d.ts'), 'utf8');
  expect(declarations).toContain("import { Player } from '@bbmc/bukkit/entity';");
  expect(declarations).toContain("savings(owner: Player | null): JavaList<InstanceOf<'money.Money'>>;");
});

test('bad input gets one line that names it, and nothing is written', async () => {
  const cwd = folderWith({ 'page.jar': '<html>Not found</html>' });
  const damaged = await bbmc(['types', 'page.jar'], { cwd });
  expect(damaged.code).toBe(1);
  expect(damaged.stderr).toMatch(/^.*Cannot read page\.jar: it is damaged, or is not a jar.*\n$/);
  expect((await bbmc(['types'], { cwd })).code).toBe(2);
  expect(existsSync(join(cwd, 'java-types'))).toBe(false);
});

test('the types of a project with no Bukkit in it do not import it, and what is left out is said', async () => {
  const cwd = folderWith({
    'package.json': '{}',
    'plugin/package.json': '\uFEFF{ "dependencies": { "@bbmc/bukkit": "*" } }',
    'java/Component.java': 'package net.kyori.adventure.text; public interface Component {}',
    'java/Chat.java': 'package chat; public interface Chat { void say(net.kyori.adventure.text.Component text); }',
    'empty/notes.txt': '',
  });
  compileJava({ sources: [join(cwd, 'java')], out: join(cwd, 'classes') });
  const declarations = (out: string) => readFileSync(join(cwd, out, 'declarations/_chat.d.ts'), 'utf8');

  const plain = await bbmc(['types', 'classes', 'empty', '--out', 'types'], { cwd });
  expect(plain.stdout).toContain('2 classes');
  expect(plain.stderr).toContain('empty: nothing was written for it, since it holds no public class');
  expect(plain.stderr + declarations('types')).not.toContain('@bbmc/bukkit');

  const plugin = await bbmc(['types', 'classes', '--out', 'plugin/types'], { cwd });
  expect(plugin.stderr).toContain('classes: 1 of its classes were left out, since @bbmc/bukkit declares them.');
  expect(declarations('plugin/types')).toContain("from '@bbmc/bukkit/adventure/text'");
});
