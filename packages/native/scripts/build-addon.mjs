// Compiles the addon for this machine into prebuilds/.
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { jdkHome } from '@bbmc/build/jdk';

// With the running Node's own headers, node-gyp downloads nothing. Windows installs have none.
const prefix = dirname(dirname(process.execPath));
const headers = existsSync(join(prefix, 'include', 'node', 'node_api.h')) ? { npm_config_nodedir: prefix } : {};

rmSync('prebuilds', { recursive: true, force: true });
// binding.gyp is not beside package.json, where a package manager would take it for an install script.
const folders = ['--cwd', 'addon', '--out', process.cwd()];
const target = ['--target', process.versions.node];
const prebuildify = createRequire(import.meta.url).resolve('prebuildify/bin.js');
execFileSync(process.execPath, [prebuildify, '--napi', '--name', 'bbmc', ...target, ...folders], {
  stdio: 'inherit',
  env: { ...process.env, ...headers, BBMC_JDK_INCLUDE: join(jdkHome(), 'include'), JOBS: 'max' },
});
