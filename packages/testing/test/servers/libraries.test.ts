import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileJava, packJar } from '@bbmc/build/jdk';
import { startServer } from '@bbmc/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { mavenHome, mockRepository } from '../../../maven/test/mock-repository.js';
import { onBothServers } from '../both-servers.js';
import { folderWith } from '../driver/project.js';

const repository = await mockRepository();
const home = mavenHome(repository.url);
afterAll(() => {
  repository.close();
  home.remove();
});

beforeAll(() => {
  const at = (name: string) => join(home.folder, name);
  home.write(
    'words/Words.java',
    'package words; public class Words { public static String hello() { return "Hello"; } }',
  );
  home.write(
    'app/App.java',
    'package app; public class App { public static String greet() { return words.Words.hello(); } }',
  );
  for (const name of ['words', 'app']) {
    compileJava({ sources: [at(name)], out: at(`${name}-classes`), classpath: [at('words-classes')] });
    home.write(`${name}-classes/shared.txt`, name);
    packJar({ classes: at(`${name}-classes`), jar: at(`${name}.jar`) });
    repository.publish(`t:${name}:1`, {
      jar: readFileSync(at(`${name}.jar`)),
      needs: name === 'app' ? ['t:words:1'] : [],
    });
  }
});

/** A plugin that logs what it can see of the library. */
function plugin(name: string, settings: object) {
  return folderWith({
    'package.json': JSON.stringify({ name, version: '1.0.0', type: 'module', bbmc: settings }),
    'src/index.ts': `import { Bukkit, definePlugin } from '@bbmc/bukkit';
      import { importClass } from '@bbmc/general';
      export default definePlugin(() => {
        try {
          console.log(importClass('app.App').greet());
        } catch {
          console.log('cannot see it');
        }
        const loader = Bukkit.getPluginManager().getPlugin('${name}').getClass().getClassLoader();
        const all = importClass('java.util.Collections').list(loader.getResources('shared.txt'));
        console.log('resources', loader.getResource('shared.txt') !== null, all.size());
      });`,
  });
}

onBothServers((kind) => {
  test('a plugin gets its libraries with their dependencies, and shares them as on Paper', async () => {
    const plugins = [
      plugin('owner', { libraries: ['t:app:1'] }),
      plugin('friend', { softdepend: ['owner'] }),
      plugin('stranger', {}),
      plugin('typo', { libraries: ['t:ap:1'] }),
    ];
    const { log } = await startServer({ server: kind, plugins, env: home.env, failOnError: false });
    expect(log).toEqual(expect.arrayContaining(['[owner] Hello', '[owner] resources true 2']));
    expect(log).toEqual(expect.arrayContaining(['[friend] Hello', '[stranger] cannot see it']));
    expect(log.join('\n')).toMatch(
      /Could not load typo.*: its libraries cannot be resolved: t:ap:1 was not found in http/,
    );
    expect(log.filter((line) => line.startsWith('[typo] resources'))).toEqual([]);
    // The first server to start downloads them for both.
    expect(repository.requests.filter((path) => path.endsWith('words-1.jar'))).toHaveLength(1);
  });
});
