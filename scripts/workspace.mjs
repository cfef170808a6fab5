// Brings a fresh clone to the point where pnpm and turbo run.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
const pnpmFolder = join(root, '.cache', 'pnpm');
const pnpmScript = join(pnpmFolder, 'node_modules', 'pnpm', 'bin', 'pnpm.cjs');
const turboScript = join(root, 'node_modules', 'turbo', 'bin', 'turbo');

const toolEnv = {
  // `npm run` passes on its own settings, such as its prefix, which would steer the nested installs.
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|path$)/i.test(name)),
  ),
  PATH: [join(pnpmFolder, 'node_modules', '.bin'), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: '1',
};

/**
 * Runs a tool in the repository's root. A quiet one shows its output only when it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {{ quiet?: boolean, cwd?: string, env?: Record<string, string> }} [options]
 * @returns {number} the exit code
 */
function tool(command, args, { quiet = false, cwd = root, env = {} } = {}) {
  const run = spawnSync(command, args, {
    cwd,
    env: { ...toolEnv, ...env },
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    maxBuffer: 1 << 28,
    shell: command === 'npm' && process.platform === 'win32',
  });
  if (run.error) throw run.error;
  if (quiet && run.status !== 0) process.stderr.write(`${run.stdout}${run.stderr}`);
  return run.status ?? 1;
}

/** @param {number} code */
export function exitOnFailure(code) {
  if (code !== 0) process.exit(code);
}

/**
 * @param {string[]} args
 * @param {{ quiet?: boolean }} [options]
 * @returns {number} the exit code
 */
export function pnpm(args, options) {
  if (!existsSync(pnpmScript)) {
    const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    mkdirSync(pnpmFolder, { recursive: true });
    writeFileSync(join(pnpmFolder, 'package.json'), '{ "private": true }\n');
    exitOnFailure(
      tool('npm', ['install', '--no-audit', '--no-fund', packageManager], { quiet: true, cwd: pnpmFolder }),
    );
  }
  return tool(process.execPath, [pnpmScript, ...args], options);
}

/** Installs the dependencies, unless those of this lock file are there. */
export function install() {
  const stamp = join(root, 'node_modules', '.bbmc-lock');
  const lock = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  console.error('Installing dependencies. The first build follows and takes a few minutes.');
  exitOnFailure(pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false'], { quiet: true }));
  writeFileSync(stamp, lock);
}

/**
 * @param {string[]} args
 * @param {{ quiet?: boolean, env?: Record<string, string> }} [options]
 * @returns {number} the exit code
 */
export function turbo(args, options) {
  install();
  return tool(process.execPath, [turboScript, 'run', ...args], options);
}

/**
 * @param {string[]} args
 * @returns {string} what turbo prints
 */
export function turboOutput(args) {
  install();
  const options = { cwd: root, env: toolEnv, maxBuffer: 1 << 28 };
  return execFileSync(process.execPath, [turboScript, 'run', ...args], { ...options, stdio: 'pipe' }).toString();
}
