// Runs the program in java/. It has a JVM of its own, since its answer is what the user's JVM is started with.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { delimiter, dirname, join, posix } from 'node:path';
import { createInterface } from 'node:readline';
import { findJdk, type Jdk } from '@bbmc/native';
import { runtimeJar } from '@bbmc/native/internal';
import type { Answer } from './answer.js';
import { MavenError } from './errors.js';
import { Memory } from './memory.js';
import type { Request } from './request.js';

export async function ask(request: Request, log: (line: string) => void): Promise<Answer> {
  const jdk = findJdk();
  const memory = new Memory(request, jdk);
  const known = memory.recall();
  if (known) return known;

  const child = spawn(jdk.java, argumentsFor(request), { env: environment() });
  let output = '';
  child.stderr.setEncoding('utf8').on('data', (text) => (output += text));
  createInterface({ input: child.stdout }).on('line', (line) => {
    const file = /^\{"downloading":"(.*)"\}$/.exec(line)?.[1];
    if (file === undefined) output += `\n${line}\n`;
    else if (!/\.(pom|xml)$/.test(file)) log(`Downloading ${posix.basename(file)}`);
  });
  // A JVM that cannot start does not read it, and says why.
  child.stdin.on('error', () => {}).end(request.text);
  await once(child, 'close').catch((error: Error) => (output += error.message));
  return answerIn(output, jdk, memory);
}

/** For a request that is offline, and so is quick. */
export function askSync(request: Request): Answer {
  const jdk = findJdk();
  const memory = new Memory(request, jdk);
  const known = memory.recall();
  if (known) return known;
  const options = { input: request.text, env: environment(), encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
  const run = spawnSync(jdk.java, argumentsFor(request), options);
  return answerIn([run.stdout, run.stderr, run.error?.message].join('\n'), jdk, memory);
}

function answerIn(output: string, jdk: Jdk, memory: Memory): Answer {
  const line = /^\{"answer":.*$/m.exec(output)?.[0];
  if (!line) {
    const said = output.trim().split(/\n+/).slice(0, 5).join('\n');
    throw new MavenError('MAVEN_FAILED', `Maven's resolver ended with no answer, on ${jdk.java}.\n${said}`.trim());
  }
  const { answer } = JSON.parse(line);
  memory.keep(answer);
  return answer;
}

function argumentsFor({ setup }: Request): string[] {
  const folder = join(dirname(createRequire(import.meta.url).resolve('@bbmc/maven/package.json')), 'dist', 'resolver');
  const classpath = [join(folder, 'classes'), join(folder, 'lib', '*'), runtimeJar].join(delimiter);
  // Some, such as the trust store, are the JVM's own.
  const properties = setup.properties.filter((each) => /^(javax?|jdk|https?)\./.test(each)).map((each) => `-D${each}`);
  return ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', ...properties, '-cp', classpath, 'bbmc.maven.Main'];
}

/** In any other locale, or in one that is not installed, Java cannot open a path with an accent. */
function environment(): NodeJS.ProcessEnv {
  return process.platform === 'linux' ? { ...process.env, LC_ALL: 'C.UTF-8' } : process.env;
}
