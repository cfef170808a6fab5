import { existsSync, statSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { toNamespacedPath } from 'node:path';
import workerThreads, { type WorkerOptions } from 'node:worker_threads';
import { importClass } from '@bbmc/general';
import { addonPath, loadAddon } from '@bbmc/native/internal';
import { shippedFile } from '../shipped-files.js';
import { withCopy } from './addon-copy.js';

const rtldLazy = 1;
/** `os.constants.dlopen` lacks it. */
const rtldNoDelete = process.platform === 'darwin' ? 0x80 : 0x1000;

/** Keeps the addons' work in flight from aborting the process when this Worker ends, or ends itself. */
export function guardTeardown(stranded: Int32Array): void {
  const beforeExit = loadAddon().guardTeardown(stranded);
  const { exit } = process;
  process.exit = (code) => {
    beforeExit();
    return exit.call(process, code);
  };
}

/** A reload also ends the Workers that the plugin has started. Theirs in turn inherit the option and the data. */
export function guardNestedWorkers(): void {
  const preload = `--require=${shippedFile('guest/nested.cjs')}`;
  workerThreads.setEnvironmentData('bbmc.addon', toNamespacedPath(addonPath()));
  workerThreads.Worker = new Proxy(workerThreads.Worker, {
    construct(Worker, [file, options]: [unknown, WorkerOptions?], newTarget) {
      const execArgv = [preload, ...(options?.execArgv ?? [])];
      return Reflect.construct(Worker, [file, { ...options, execArgv }], newTarget);
    },
  });
  syncBuiltinESMExports();
}

/**
 * Gives each plugin, and each version of one, a library of its own for every native addon.
 *
 * Node unloads a Worker's addons as it ends, even while their threads still run their code, so here they stay loaded.
 * One that is loaded is then no good for another Worker: many register with Node only as the system loads them, and
 * napi-rs keeps pointers into the old Worker in variables of the server thread.
 */
export function isolateAddons(): void {
  const { dlopen } = process;
  process.dlopen = (module, file, flags = rtldLazy) => {
    const open = (path: string) => dlopen(module, path, flags | rtldNoDelete);
    if (existsSync(file) && !claim(file)) withCopy(file, open);
    else open(file);
  };
}

/** Whether this is the first time in the process. Java's properties are what all Workers share. */
function claim(file: string): boolean {
  // The system knows a library by its path, and also by its inode, which pnpm's hard links share.
  const { dev, ino } = statSync(file, { bigint: true });
  const properties = importClass('java.lang.System').getProperties();
  const earlier = [file, `${dev}:${ino}`].map((name) => properties.putIfAbsent(`bbmc.addon.${name}`, 'loaded'));
  return earlier.every((value) => value === null);
}
