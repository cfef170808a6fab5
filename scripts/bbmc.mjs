#!/usr/bin/env node
// The `bbmc` command of this repository as a package: linked to a clone, or installed from git (see prepare.mjs).
import { existsSync } from 'node:fs';

const clone = new URL('run.mjs', import.meta.url);
const installed = new URL('../standalone/node_modules/@bbmc/cli/bin/bbmc.js', import.meta.url);

if (existsSync(clone)) {
  process.argv.splice(2, 0, 'bbmc');
  process.env.INIT_CWD = process.cwd();
  await import(clone.href);
} else if (existsSync(installed)) {
  await import(installed.href);
} else {
  console.error(
    'bbmc was not built when it was installed. Install it from git with npm, and without --ignore-scripts.',
  );
  process.exitCode = 1;
}
