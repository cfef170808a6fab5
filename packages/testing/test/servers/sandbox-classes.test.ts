import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { has, parseIndex } from '@bbmc/bindgen/internal';
import { installedJdks } from '@bbmc/build/jdk';
import { findJdk } from '@bbmc/native';
import { simulatedServer } from '@bbmc/testing/internal';
import { expect, test } from 'vitest';

test('on the oldest Java, every class of the API verifies and can be reflected on, with its enum constants', async () => {
  const { types } = parseIndex(readFileSync(new URL(import.meta.resolve('@bbmc/bukkit/api/paper.txt')), 'utf8'));
  const api = types.filter(
    (type) => !type.since && /^(org\.bukkit|io\.papermc|com\.destroystokyo|org\.spigotmc)/.test(type.name),
  );
  const constants = (type) =>
    type.fields.filter((field) => has(field, 'enum') && !field.since).map((field) => field.name);

  const { classpath } = await simulatedServer('sandbox');
  const program = fileURLToPath(new URL('Reflect.java', import.meta.url));
  const output = execFileSync(
    findJdk({ home: installedJdks()[0].home }).java,
    ['-cp', classpath.join(delimiter), program],
    {
      input: api.map((type) => type.name).join('\n'),
      encoding: 'utf8',
    },
  );
  expect(api.length).toBeGreaterThan(2000);
  expect(output.trim().split(/\r?\n/)).toEqual(api.map((type) => `${type.name} [${constants(type).join(', ')}]`));
});
