import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Handover } from '../src/restart/handover.js';
import { sameStart } from '../src/restart/same-start.js';
import { folderWith } from './packaging/projects.js';

const handover = (told: Partial<Handover>) => ({ options: [], words: [], ...told }) as Handover;

test("the server's arguments come back word for word, though Java keeps them joined by spaces", () => {
  const jar = join(folderWith({ 'my server.jar': '' }), 'my server.jar');
  fc.assert(
    fc.property(
      fc.array(fc.string({ unit: fc.constantFrom(' ', '-', 'a', '@', '"', 'é') }), { maxLength: 5 }),
      (args) => {
        const told = {
          classPath: jar,
          command: [jar, ...args].join(' '),
          words: ['java', '-Xmx1G', '-jar', jar, ...args],
        };
        expect(sameStart(handover(told), {})).toMatchObject({ launch: { jar }, args });
      },
    ),
    { seed: 16 },
  );
});

test.each([
  [['nogui', '--world-dir', 'C:\\Minecraft - Copy\\my  worlds', '-p', '25566']],
  [['--plugins=my plugins', 'nogui']],
  [['--nogui', '--forceUpgrade']],
])('where the system does not tell the words, %j is read by the form of its options', (args) => {
  expect(sameStart(handover({ classPath: '', command: `app.Main ${args.join(' ')}` }), {})).toMatchObject({
    launch: { mainClass: 'app.Main', classpath: ['.'] },
    args,
  });
});

test('options that the environment will give again are left out, once each', () => {
  const env = { JAVA_TOOL_OPTIONS: '-Da=1 "-Db=x y"', JDK_JAVA_OPTIONS: '--add-opens m/p=n', _JAVA_OPTIONS: '-Dc=1' };
  const options = ['+UseG1GC', '-Da=1', '-Db=x y', '--add-opens=m/p=n', '-Dc=1', '-Da=2', '-Da=1', '-Dc=1'];
  const { jvmOptions } = sameStart(handover({ options, serverJar: 'paper.jar' }), env);
  expect(jvmOptions).toEqual(['-Dc=1', '-Da=2', '-Da=1']);
});
