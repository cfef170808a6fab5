import { JvmStartError } from '@bbmc/native';
import { type JvmOptions, launchJvm } from '@bbmc/native/internal';
import { callMode } from '../callbacks/sharing.js';
import { operationAs } from '../frame/call.js';
import { connect, native } from '../frame/connection.js';
import { SharedJNIEnv } from './shared-jni-env.js';

let holds = 0;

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

/** Java's threads do not keep Node running. This does, until it is disposed, for a program that waits for callbacks. */
export function keepAlive(): Disposable {
  connect();
  if (holds++ === 0) native.keepAlive(true);
  let held = true;
  return {
    [Symbol.dispose]() {
      if (held && --holds === 0) native.keepAlive(false);
      held = false;
    },
  };
}

export function runShutdownHooksAtExit(): void {
  const { isMainThread } = process.getBuiltinModule('node:worker_threads');
  if (isMainThread) process.once('exit', () => operationAs(callMode(), 'shutDown'));
}
