import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import * as native from '@bbmc/native';
import { afterAll, describe, expect, test } from 'vitest';

const { findJdk } = native;
const root = realpathSync(mkdtempSync(join(tmpdir(), 'bbmc jdks é ')));
afterAll(() => rmSync(root, { recursive: true }));

function fakeJdk(folder: string, version: string) {
  const home = join(root, folder);
  for (const inner of ['bin', 'lib/server']) mkdirSync(join(home, inner), { recursive: true });
  for (const file of ['bin/java', 'lib/server/libjvm.so', 'lib/server/libjvm.dylib'])
    writeFileSync(join(home, file), '');
  writeFileSync(join(home, 'release'), `IMPLEMENTOR="x"\r\nJAVA_VERSION="${version}"\r\n`);
  return home;
}

describe.skipIf(process.platform === 'win32')('findJdk', () => {
  const [old, current] = [fakeJdk('old', '1.8.0_392'), fakeJdk('current', '21.0.2')];

  test('takes JAVA_HOME, also in quotes or as a macOS bundle', () => {
    expect(findJdk({ env: { JAVA_HOME: `"${current}"` } })).toMatchObject({
      home: current,
      version: 21,
      java: join(current, 'bin/java'),
    });
    const bundled = fakeJdk('bundle.jdk/Contents/Home', '17');
    expect(findJdk({ env: { JAVA_HOME: join(root, 'bundle.jdk') } }).home).toBe(bundled);
  });

  test.each([
    [join(root, 'none'), 'no such folder'],
    [join(current, 'bin'), 'not a Java home'],
    [old, 'Java 8 is too old'],
  ])('refuses a wrong JAVA_HOME rather than use another Java (%#)', (home, reason) => {
    const find = () => findJdk({ env: { JAVA_HOME: home, PATH: join(current, 'bin') } });
    expect(find).toThrow(`JAVA_HOME cannot be used:\n  ${home}: ${reason}`);
    expect(find).toThrow('Java 17 or newer, or unset it.');
  });

  test('follows a link on PATH, past a Java that is too old', () => {
    mkdirSync(join(root, 'links'));
    symlinkSync(join(current, 'bin/java'), join(root, 'links/java'));
    expect(findJdk({ env: { PATH: [join(old, 'bin'), join(root, 'links')].join(delimiter) } }).home).toBe(current);
  });

  test("then takes the newest in a version manager's folder", () => {
    fakeJdk('.sdkman/candidates/java/a', '98');
    const newest = fakeJdk('.jdks/b', '99');
    expect(findJdk({ env: { HOME: root } }).home).toBe(newest);
  });

  test('lists what it tried when it finds none', () => {
    const find = () => findJdk({ minVersion: 100, env: { HOME: root, PATH: join(old, 'bin') } });
    expect(find).toThrow(
      /Java 100 or newer was not found.*JAVA_HOME: not set.*Java 8 is too old.*\.sdkman.*Install a JDK/s,
    );
  });
});

test('the exports are those that were promised', () => {
  expect(Object.keys(native).sort()).toEqual([
    'BbmcError',
    'JdkNotFoundError',
    'JvmStartError',
    'UnsupportedRuntimeError',
    'findJdk',
  ]);
});
