// Runs first in each Worker that a plugin starts. It is built as CommonJS and may import no package: Node 20 and 22
// abort if a Worker is terminated while `require` links an ES module, and a plugin may terminate one at any moment.
import { getEnvironmentData } from 'node:worker_threads';
import type { Addon } from '@bbmc/native/internal';
import { withCopy } from './addon-copy.js';

// A process that this Worker forks is not to get the option that loaded this file.
process.execArgv = process.execArgv.slice(1);

const addon = { exports: {} as Addon };
process.dlopen(addon, getEnvironmentData('bbmc.addon') as string);
// Only its work in libuv's pool is guarded. It is never stranded, because its parent would wait for it without end.
addon.exports.guardTeardown(new Int32Array(1));

// The plugin's addons stay loaded, and many register with Node only as the system loads them.
const { dlopen } = process;
process.dlopen = (module, file, ...flags) => {
  try {
    dlopen(module, file, ...flags);
  } catch (error) {
    if (!(error instanceof Error && error.message.startsWith('Module did not self-register'))) throw error;
    withCopy(file, (copy) => dlopen(module, copy, ...flags));
  }
};
