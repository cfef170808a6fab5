import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { currentPlatform } from '@bbmc/host/internal';
import { expect, inject, test } from 'vitest';
import { userMachine } from './user-machine.js';

const tarballs = inject('tarballs');
const files = {
  'package.json': '{ "type": "module" }',
  'general.js': `import { importClass } from '@bbmc/general';
    console.log(new (importClass('java.lang.StringBuilder'))('olleh').reverse().toString());`,
  'java.js': `import { JavaArrayList } from '@bbmc/java/util';
    const list = new JavaArrayList(); list.add('a'); list.add('b'); console.log(list.size(), [...list].join());`,
};

test('@bbmc/general calls Java alone, and then with @bbmc/java, and brings no higher layer', async () => {
  const { cwd, sh } = (await userMachine())('app', files);
  const installed = () => readdirSync(join(cwd, 'node_modules', '@bbmc')).sort();
  expect(await sh('for name in cc c++ g++ javac mvn make python3; do command -v $name; done; true')).toBe('');

  await sh(`npm install --ignore-scripts "${tarballs['@bbmc/general']}"`);
  expect(installed()).toEqual(['general', 'native', `native-${currentPlatform()}`]);
  expect(await sh('node general.js')).toBe('hello\n');

  await sh(`npm install --ignore-scripts "${tarballs['@bbmc/java']}"`);
  expect(installed()).toEqual(['general', 'java', 'native', `native-${currentPlatform()}`]);
  expect(await sh('node java.js')).toBe('2 a,b\n');
});

test('with no binary for the platform, the message names the package and the platforms that have one', async () => {
  const { sh } = (await userMachine())('app', files);
  await sh(`npm install --ignore-scripts --os=aix "${tarballs['@bbmc/general']}"`);
  await expect(sh('node general.js')).rejects.toThrow(
    `no binary for this machine: @bbmc/native-${currentPlatform()} is not installed. There are binaries for Linux`,
  );
});
