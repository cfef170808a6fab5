import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { Draft } from '@bbmc/bukkit/internal/draft';
import { cacheFolder } from '@bbmc/maven/internal';
import { BbmcError, type Jdk } from '@bbmc/native';
import { shippedFiles } from '../../shipped-files.js';
import { mockbukkitJava } from './jars.js';

/**
 * Compiles the few classes that make a server of MockBukkit, once for each set of jars. They cannot be shipped compiled,
 * because the Paper API is not there when this package is built.
 * @returns the folder of classes
 */
export async function compileServer(jdk: Jdk, jars: readonly string[]): Promise<string> {
  const sources = shippedFiles('mockbukkit', '.java');
  const hash = createHash('sha256').update([...jars].sort().join('\n'));
  for (const source of sources) hash.update(readFileSync(source));
  const classes = cacheFolder('mockbukkit', hash.digest('hex').slice(0, 16));
  if (existsSync(classes)) return classes;

  const javac = join(dirname(jdk.java), basename(jdk.java).replace('java', 'javac'));
  if (!existsSync(javac)) {
    const problem = `The mockbukkit server needs a whole JDK, and ${jdk.home} has no javac.`;
    throw new BbmcError('JDK_NOT_FOUND', `${problem} Install a JDK ${mockbukkitJava} or newer.`);
  }
  using draft = new Draft(classes);
  mkdirSync(draft.path);
  const flags = ['-J-XX:TieredStopAtLevel=1', '-g', '-proc:none', '-encoding', 'UTF-8', '-Xmaxerrs', '3'];
  const paths = ['--release', `${mockbukkitJava}`, '-cp', jars.join(delimiter), '-d', draft.path];
  // In any other locale, or in one that is not installed, javac cannot open a path with an accent.
  const env = process.platform === 'linux' ? { ...process.env, LC_ALL: 'C.UTF-8' } : process.env;
  const run = spawnSync(javac, [...flags, ...paths, ...sources], { encoding: 'utf8', env });
  if (run.status !== 0) {
    throw new BbmcError(
      'PAPER_API',
      'The mockbukkit server does not compile against these jars. BBMC_PAPER_API, where it is set, must hold the ' +
        `Paper API 1.21.11 and Brigadier. javac says:\n${run.error?.message ?? run.stderr.trim()}`,
    );
  }
  // Another process may have finished first.
  draft.finish(() => existsSync(classes));
  return classes;
}
