import { execFileSync } from 'node:child_process';
import { installedJdks } from '@bbmc/build/jdk';
import { expect, test } from 'vitest';

test.each(installedJdks())(
  'on JDK $version every member of the index resolves, or says which version has it',
  ({ home, version }) => {
    const env = { ...process.env, JAVA_HOME: home };
    const { resolved, absent, wrong, messages } = JSON.parse(
      execFileSync(process.execPath, ['test/resolve-members.mjs'], { env, encoding: 'utf8' }),
    );
    console.log(`JDK ${version}: ${resolved} members resolved, and ${absent} belong to other versions`);
    expect(wrong).toEqual([]);
    expect(resolved).toBeGreaterThan(9000);
    const newer = [
      'ArrayList.getFirst',
      'HashMap.newHashMap',
      'The class java.util.SequencedMap',
      'LinkedHashMap.firstEntry',
    ].map((name, at) => {
      const since = [21, 19, 21, 21][at]!;
      return version < since ? `${name} needs Java ${since}, and this is Java ${version}.` : null;
    });
    expect(messages).toEqual([...newer, null]);
  },
);
