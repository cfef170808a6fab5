import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findJdk, type Jdk } from '@bbmc/native';
import { asmJar, runtimeJar } from '@bbmc/native/internal';
import { UnreadableInputError } from '../errors.js';

/** The path of a jar or a folder, the name of a JDK module, or all of the JDK's API as of some release. */
export type Input = string | { release: number | 'current' };

export interface ReadOptions {
  /** Read only the files whose paths start with one of these. */
  only?: readonly string[] | undefined;
  /** Read only the files with these paths, in whichever folder of an input they start. */
  files?: readonly string[] | undefined;
  /** Runs the reader, supplies modules, and chooses among the versions in a multi-release jar. */
  jdk?: Jdk | undefined;
}

/** Runs one of the Java programs in `java/`, and gives what it found in each file. */
export function runReader<Found>(program: string, inputs: readonly Input[], options: ReadOptions = {}): Found[] {
  const { only = [], files = [], jdk = findJdk() } = options;
  const request = [
    ...inputs.map((input) => `in ${specifierOf(input)}`),
    ...only.map((prefix) => `only ${prefix}`),
    ...files.map((file) => `file ${file}`),
  ];
  const classpath = [fileURLToPath(new URL('reader', import.meta.url)), asmJar, runtimeJar];
  const flags = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-cp', classpath.join(delimiter)];
  const run = spawnSync(jdk.java, [...flags, `bbmc.bindgen.${program}`], {
    input: request.join('\n'),
    maxBuffer: 500 * 2 ** 20,
    encoding: 'utf8',
  });
  if (run.status !== 0) {
    const problem = run.error?.message ?? run.stderr.trim().split('\n')[0];
    const cause = /NoClassDefFoundError: (com.sun.source|javax.tools)/.test(run.stderr)
      ? `sources need a whole JDK, and ${jdk.home} has no compiler`
      : `${jdk.java} failed (${problem})`;
    throw new UnreadableInputError(inputs.map(labelOf).join(', '), cause);
  }
  // The JVM's own warnings go to standard output too.
  const lines = run.stdout.split('\n').filter((line) => line.startsWith('{'));
  const found = lines.map((line) => JSON.parse(line));
  const last = found.at(-1);
  if (last?.problem) throw new UnreadableInputError(labelOf(inputs[last.input] ?? ''), last.problem, last.file);
  return found;
}

export function labelOf(input: Input): string {
  return typeof input === 'string' ? input : `Java ${input.release}`;
}

function specifierOf(input: Input): string {
  if (typeof input !== 'string') return `release:${input.release}`;
  if (/[\r\n]/.test(input)) throw new UnreadableInputError(JSON.stringify(input), 'its name has a line break');
  if (existsSync(input)) return `path:${resolve(input)}`;
  if (/^\w+(\.\w+)+$/.test(input) && !/\.(jar|zip)$/i.test(input)) return `module:${input}`;
  throw new UnreadableInputError(input, 'there is no such file or folder');
}
