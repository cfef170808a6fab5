import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

const exe = process.platform === 'win32' ? '.exe' : '';

/** @typedef {{ home: string, version: number }} Jdk */

/** @returns {string} the home of the JDK that builds use: `JAVA_HOME`, else that of `java` on `PATH` */
export function jdkHome() {
  const home =
    process.env.JAVA_HOME ||
    /java\.home = (.+)/.exec(spawnSync('java', ['-XshowSettings:properties', '-version']).stderr?.toString())?.[1];
  if (home && existsSync(join(home.trim(), 'bin', `javac${exe}`))) return home.trim();
  console.error(
    process.env.JAVA_HOME
      ? `JAVA_HOME is ${home}, which holds no JDK. Point it at a JDK 17 or newer, or unset it.`
      : 'No JDK was found. Install a JDK 17 or newer, and put it on PATH or in JAVA_HOME.',
  );
  process.exit(1);
}

/** @returns {Jdk[]} the build's JDK and those installed beside it, one for each version from 17, oldest first */
export function installedJdks() {
  const own = realpathSync(jdkHome());
  /** @type {Map<number, Jdk>} */
  const found = new Map();
  for (const home of [own, ...readdirSync(dirname(own)).map((name) => join(dirname(own), name))]) {
    if (!existsSync(join(home, 'release')) || !existsSync(join(home, 'bin', `javac${exe}`))) continue;
    const version = Number(/JAVA_VERSION="(\d+)/.exec(readFileSync(join(home, 'release'), 'utf8'))?.[1]);
    if (version >= 17 && !found.has(version)) found.set(version, { home, version });
  }
  return [...found.values()].sort((a, b) => a.version - b.version);
}

/**
 * Compiles every `.java` file under the folders into a new `out`, with warnings as errors.
 * @param {{ sources: string[], out: string, classpath?: string[], release?: number, lint?: string, home?: string }} options
 */
export function compileJava({ sources, out, classpath = [], release = 17, lint = 'all', home = jdkHome() }) {
  const files = sources.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.java'))
      .map((name) => join(folder, name)),
  );
  rmSync(out, { recursive: true, force: true });
  mkdirSync(out, { recursive: true });
  const list = `${out}.sources`;
  writeFileSync(list, files.map((file) => JSON.stringify(file)).join('\n'));
  const flags = ['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC', '-encoding', 'UTF-8', '-g', '-parameters'];
  const checks = ['--release', `${release}`, `-Xlint:${lint}`, '-Werror', '-proc:none'];
  const paths = ['-cp', [out, ...classpath].join(delimiter), '-d', out, `@${list}`];
  execFileSync(join(home, 'bin', `javac${exe}`), [...flags, ...checks, ...paths], { stdio: 'inherit' });
  rmSync(list);
}

/**
 * Packs a folder of classes.
 * @param {{ classes: string, jar: string, mainClass?: string }} options
 */
export function packJar({ classes, jar, mainClass }) {
  mkdirSync(dirname(jar), { recursive: true });
  const main = mainClass ? ['--main-class', mainClass] : [];
  execFileSync(join(jdkHome(), 'bin', `jar${exe}`), ['--create', '--file', jar, ...main, '-C', classes, '.'], {
    stdio: 'inherit',
  });
}
