import { existsSync, readdirSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { loadAddon } from './addon.js';
import { JvmStartError } from './errors.js';
import { findJdk } from './jdk/find.js';
import { asmJar, runtimeJar } from './shipped-files.js';

/** How the JVM is started. */
export interface JvmOptions {
  /** Jars and folders of classes. `lib/*` stands for every jar in `lib`. */
  readonly classpath?: readonly string[] | undefined;
  /** Options for the JVM, such as `-Xmx512m` or `--add-opens=java.base/java.lang=ALL-UNNAMED`. */
  readonly options?: readonly string[] | undefined;
  /** The Java to use. By default `findJdk` chooses. */
  readonly javaHome?: string | undefined;
}

const MEGABYTE = 1024 * 1024;

/** Starts the process's JVM. Gives false, and changes nothing, if it has one. `own` are further options, of bbmc's. */
export function launchJvm(
  { classpath = [], options = [], javaHome }: JvmOptions = {},
  own: readonly string[] = [],
): boolean {
  const addon = loadAddon();
  if (addon.isRunning()) return false;
  const jdk = findJdk({ home: javaHome });
  const stackSize = stackSizeIn(options);
  const all = [
    // Node keeps SIGINT, SIGTERM and SIGHUP.
    '-Xrs',
    ...(jdk.version >= 22 ? ['--enable-native-access=ALL-UNNAMED'] : []),
    ...(classpath.length > 0 ? [`-Djava.class.path=${classpath.flatMap(expandEntry).join(delimiter)}`] : []),
    ...own,
    ...options,
    `-Xss${stackSize}`,
  ];
  if (process.getBuiltinModule('node:worker_threads').isMainThread) blockStandardStreams();
  try {
    return addon.start(jdk.library, all, [runtimeJar, asmJar], stackSize);
  } catch (error) {
    const given = options.length > 0 ? `\nThe options were: ${options.join(' ')}` : '';
    throw new JvmStartError(
      `Java ${jdk.version} at ${jdk.home} did not start: ${(error as Error).message.trim()}${given}`,
    );
  }
}

/** JavaScript and Java share each thread's stack, so the default is larger than Java's, and 1 MB is the least. */
function stackSizeIn(options: readonly string[]): number {
  const match = options.map((option) => /^-Xss(\d+)([kmg]?)$/i.exec(option)).findLast(Boolean);
  if (!match) return 4 * MEGABYTE;
  const [, digits, unit] = match;
  return Math.max(Number(digits) * 1024 ** (unit ? 'kmg'.indexOf(unit.toLowerCase()) + 1 : 0), MEGABYTE);
}

/** The JVM itself skips an entry that does not exist, and leaves wildcards to the `java` command. */
function expandEntry(entry: string): string[] {
  const wildcard = basename(entry) === '*';
  const path = resolve(wildcard ? dirname(entry) : entry);
  if (!existsSync(path)) {
    const hint = entry.includes(delimiter) ? ' Give each entry as its own element of the array.' : '';
    throw new JvmStartError(`The class path entry "${entry}" does not exist (looked for ${path}).${hint}`);
  }
  if (!wildcard) return [path];
  return readdirSync(path)
    .filter((name) => /\.jar$/i.test(name))
    .sort()
    .map((name) => join(path, name));
}

/** Node makes a piped stream non-blocking when it is first touched, and Java would then lose lines. */
function blockStandardStreams(): void {
  for (const stream of [process.stdout, process.stderr]) {
    (stream as { _handle?: { setBlocking?(blocking: boolean): void } })._handle?.setBlocking?.(true);
  }
}
