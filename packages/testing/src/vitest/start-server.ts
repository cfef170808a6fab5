import { onTestFinished, TestRunner } from 'vitest';
import { type FolderOptions, prepareFolder } from '../driver/folder.js';
import { ServerProcess } from '../driver/process.js';
import { TestServer } from '../driver/server.js';
import { type ServerKind, simulatedServer } from '../servers/simulated-server.js';
import { defaultServer } from './default-server.js';

/** Which server `startServer` starts, and with which plugins and files. */
export interface StartServerOptions extends FolderOptions {
  /** The default is the one that `bbmc()` is given, or else `sandbox`, which needs no download. `mockbukkit` has far more of the API. */
  readonly server?: ServerKind | undefined;
  /** Environment variables for the plugins, on top of this process's. */
  readonly env?: Readonly<Record<string, string>> | undefined;
  /** With `false`, errors only appear in `server.log`. */
  readonly failOnError?: boolean | undefined;
}

/**
 * Starts a simulated server in a process and a folder of its own, and gives it once the plugins are enabled.
 * In a test or in `beforeEach` it stops when the test ends. In `beforeAll` or a concurrent test, call `stop` yourself.
 */
export async function startServer(options: StartServerOptions = {}): Promise<TestServer> {
  let server: ServerProcess | undefined;
  const test = TestRunner.getCurrentTest();
  // Among concurrent tests, vitest cannot tell which one is asking.
  if (test && !test.concurrent) {
    onTestFinished(async ({ task }) => {
      let failed = true;
      try {
        await server?.stop();
        failed = task.result?.state === 'fail';
      } finally {
        if (server && failed) console.log(['The server logged:', ...server.log.lines].join('\n'));
      }
    });
  }

  const { mainClass, classpath, args, minJava } = await simulatedServer(options.server ?? defaultServer(), {
    ticks: 'manual',
  });
  const folder = prepareFolder(options);
  const run = { launch: { mainClass, classpath }, minJava, args, sources: folder.sources };
  server = new ServerProcess(run, folder, options.env, options.failOnError ?? true);
  await server.started();
  return new TestServer(server);
}
