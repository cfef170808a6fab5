import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../programs.js';
import { type PackOptions, pack } from './pack.js';

/** Makes `folder` anew, with the command and all that it needs in its node_modules. */
export async function installStandalone(
  folder: string,
  { npmArguments = [], ...packing }: Omit<PackOptions, 'out'> & { npmArguments?: readonly string[] } = {},
): Promise<void> {
  const out = mkdtempSync(join(tmpdir(), 'bbmc-tarballs-'));
  try {
    const cli = (await pack({ ...packing, out })).get('@bbmc/cli') as string;
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }\n');
    const quiet = ['--ignore-scripts', '--no-audit', '--no-fund', '--no-save', '--no-package-lock'];
    run('npm', ['install', ...quiet, ...npmArguments, cli], { cwd: folder });
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}
