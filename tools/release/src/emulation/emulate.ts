import { spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type Platform, platforms } from '../platforms.js';
import { cached } from '../repository.js';
import type { Emulator } from './emulator.js';
import { qemu } from './qemu.js';
import { stage } from './stage.js';
import { wine } from './wine.js';

const emulators: Record<string, () => Emulator> = { 'win32-x64': wine, 'linux-arm64': qemu };
export const emulatedPlatforms: readonly Platform[] = platforms.filter(({ id }) => id in emulators);

interface Check {
  readonly name: string;
  readonly folder: string;
  readonly args: readonly string[];
  readonly input: string;
  /** The lines that show that it did its work. */
  readonly proof: RegExp;
}

const patience = ['start-seconds', 'watchdog-seconds', 'stop-seconds'].map((name) => `--jvm-option=-Dbbmc.${name}=600`);

function checks(testFiles: readonly string[]): Check[] {
  return [
    {
      name: 'example',
      folder: 'hello',
      args: ['../node_modules/@bbmc/cli/bin/bbmc.js', 'dev', '--server', 'sandbox', ...patience],
      input: 'sim join Steve\nsim hold Steve DIAMOND_PICKAXE\nsim break Steve 0 64 0\n',
      proof: /.*tried to break STONE with DIAMOND_PICKAXE\s.*was cancelled; the block is now STONE/,
    },
    {
      name: 'bridge',
      folder: 'general',
      args: ['../node_modules/vitest/vitest.mjs', 'run', ...testFiles],
      input: '',
      proof: /Tests .*\d+ passed.*/,
    },
  ];
}

/** Runs the first example and the bridge's tests with each platform's tarballs, Node and Java. */
export async function emulate(chosen: readonly Platform[], testFiles: readonly string[]): Promise<boolean> {
  let allPassed = true;
  for (const platform of chosen) {
    const emulator = (emulators[platform.id] as () => Emulator)();
    const folder = mkdtempSync(join(tmpdir(), 'bbmc emulated '));
    try {
      await stage(platform, folder);
      for (const check of checks(testFiles)) allPassed = perform(check, emulator, folder, platform) && allPassed;
    } finally {
      emulator.close();
      rmSync(folder, { recursive: true, force: true });
    }
  }
  return allPassed;
}

function perform(check: Check, { node, env }: Emulator, folder: string, { id }: Platform): boolean {
  const [input, log] = [join(folder, 'input.txt'), cached('logs', `${id}-${check.name}.log`)];
  console.log(`${id}: running the ${check.name}, with its output in ${log}`);
  mkdirSync(dirname(log), { recursive: true });
  writeFileSync(input, check.input);
  // Files, because Node under Wine cannot use this system's pipes.
  const [from, to] = [openSync(input, 'r'), openSync(log, 'w')];
  const { status } = spawnSync(node[0], [...node.slice(1), ...check.args], {
    cwd: join(folder, check.folder),
    env: { ...env, NO_COLOR: '1' },
    stdio: [from, to, to],
    timeout: 3 * 60 * 60 * 1000,
  });
  for (const file of [from, to]) closeSync(file);

  const output = readFileSync(log, 'utf8').replaceAll('\r', '');
  const proof = check.proof.exec(output)?.[0];
  const passed = status === 0 && proof !== undefined && !/WARNING in native method|WARNING: JNI/.test(output);
  console.log(`${passed ? proof : output}\n${id}: the ${check.name} ${passed ? 'passed' : 'FAILED'}`);
  return passed;
}
