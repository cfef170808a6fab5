import { JvmStartError } from '@bbmc/native';
import { type JvmOptions, launchJvm } from '@bbmc/native/internal';
import { connect } from '../frame/connection.js';
import * as runtime from '../generated/operations.js';
import { SharedJNIEnv } from './shared-jni-env.js';

/**
 * Starts the process's one JVM. Without options it is the same as first use, which starts or joins one. With options it
 * throws if the JVM is already running, because they could have no effect.
 */
export function startJvm(options: JvmOptions = {}): SharedJNIEnv {
  const asked = options.javaHome !== undefined || options.classpath?.length || options.options?.length;
  if (!launchJvm(options) && asked) {
    throw new JvmStartError(
      'The JVM is already running, so these options cannot be applied. Call startJvm once, before any Java class is used.',
    );
  }
  connect();
  return new SharedJNIEnv();
}

export function runShutdownHooksAtExit(): void {
  const { isMainThread } = process.getBuiltinModule('node:worker_threads');
  if (isMainThread) process.once('exit', () => runtime.runShutdownHooks());
}
