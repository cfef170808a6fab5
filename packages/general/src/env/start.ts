import { resolve } from 'node:path';
import { JvmStartError } from '@bbmc/native';
import { type JvmOptions, launchJvm } from '@bbmc/native/internal';
import { importClass } from '../classes/import-class.js';
import { connect } from '../frame/connection.js';
import * as runtime from '../generated/operations.js';
import { SharedJNIEnv } from './shared-jni-env.js';

/** The system property that has the digests of what the JVM was started with. Every thread and module copy sees it. */
const STARTED_WITH = 'bbmc.startedWith';
const PARTS = ['classpath', 'options', 'javaHome'] as const;

/**
 * Starts the process's one JVM. Without options it is the same as first use, which starts or joins one. With options it
 * joins a JVM that was started with the same, and throws if any other is running, because they could have no effect.
 */
export function startJvm(options: JvmOptions = {}): SharedJNIEnv {
  const asked = options.javaHome !== undefined || options.classpath?.length || options.options?.length;
  if (asked && !launchJvm(options, [`-D${STARTED_WITH}=${digestsOf(options)}`])) requireStartedWith(options);
  connect();
  return new SharedJNIEnv();
}

function digestsOf({ classpath = [], options = [], javaHome }: JvmOptions): string[] {
  const { createHash } = process.getBuiltinModule('node:crypto');
  return [classpath.map((entry) => resolve(entry)), options, javaHome ? resolve(javaHome) : null].map((part) =>
    createHash('sha256').update(JSON.stringify(part)).digest('hex').slice(0, 12),
  );
}

function requireStartedWith(options: JvmOptions): void {
  const running: string[] | undefined = importClass('java.lang.System').getProperty(STARTED_WITH)?.split(',');
  if (!running) {
    throw new JvmStartError(
      'The JVM is already running, so these options cannot be applied. It was started without any: call startJvm ' +
        'before any Java class is used.',
    );
  }
  const asked = digestsOf(options);
  const differing = PARTS.filter((_, at) => asked[at] !== running[at]);
  if (differing.length === 0) return;
  const given = differing.map((part) => `${part}: ${JSON.stringify(options[part]) ?? 'none'}`).join(', ');
  throw new JvmStartError(
    `The JVM is already running, and was not started with ${given}. A process has one JVM, so give every startJvm in ` +
      'it the same options, or run this in a process of its own.',
  );
}

const RUNS_HOOKS = Symbol.for('bbmc.runsShutdownHooks');

export function runShutdownHooksAtExit(): void {
  if (!process.getBuiltinModule('node:worker_threads').isMainThread) return;
  // Jest gives each test file a copy of `process`, which never hears of the exit.
  const real: NodeJS.Process = process.getBuiltinModule('node:vm').runInThisContext('globalThis.process') ?? process;
  if (RUNS_HOOKS in real) return;
  Object.defineProperty(real, RUNS_HOOKS, { value: true });
  real.once('exit', () => runtime.runShutdownHooks());
}
