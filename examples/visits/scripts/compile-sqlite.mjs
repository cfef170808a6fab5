// The workspace runs no install scripts, so that setting it up stays quick. In a project of your own, installing
// better-sqlite3 does this.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

const require = createRequire(import.meta.url);

if (!isCompiled()) {
  const nodeFolder = dirname(dirname(process.execPath));
  const headers = process.platform === 'win32' ? [] : [`--nodedir=${nodeFolder}`];
  execFileSync(
    process.execPath,
    [require.resolve('node-gyp/bin/node-gyp.js'), 'rebuild', '--jobs=max', '--silent', ...headers],
    {
      cwd: dirname(require.resolve('better-sqlite3/package.json')),
      // Optimizing SQLite takes minutes.
      env: { ...process.env, CFLAGS: '-O0 -w', CXXFLAGS: '-O0 -w' },
      stdio: ['ignore', 'ignore', 'inherit'],
    },
  );
}

function isCompiled() {
  try {
    require('better-sqlite3')(':memory:').close();
    return true;
  } catch {
    return false;
  }
}
