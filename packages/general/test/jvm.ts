import { fileURLToPath } from 'node:url';
import { importClass, startJvm } from '@bbmc/general';

export const fixtures = fileURLToPath(new URL('../.cache/fixtures', import.meta.url));

/** The test file's JVM. */
export const env = startJvm({
  classpath: [fixtures],
  options: [
    '-Xcheck:jni',
    '-Xmx512m',
    '-XX:TieredStopAtLevel=1',
    '-Dbbmc.transport=upcall',
    '-Dbbmc.deadlockMillis=100',
  ],
});

export const java = (name: string): any => importClass(`java.${name}`);
export const fixture = (name: string): any => importClass(`fixtures.${name}`);
export const latch = (count = 1) => new (java('util.concurrent.CountDownLatch'))(count);
export const jdkVersion: number = java('lang.Runtime').version().feature();

/** Runs a callback on a new Java thread. */
export const onThread = (task: () => unknown, name = 'visitor'): Promise<any> =>
  Promise.resolve(fixture('Threads').start(name, 0, task));

export function caught(action: () => unknown): any {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
