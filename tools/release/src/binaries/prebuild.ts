import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { currentPlatform } from '@bbmc/host/internal';
import { addonPath } from '@bbmc/native/internal';
import { type Platform, platforms } from '../platforms.js';
import { run } from '../programs.js';
import { cached, releaseFolder, root } from '../repository.js';
import { addonFolder, flagsFor } from './compile.js';
import { zig, zigVersion } from './zig.js';

/** Named for all that goes into the binary, so that one made from older sources is never packed. */
function buildFolder(platform: Platform): string {
  const hash = createHash('sha256').update(`${zigVersion} ${flagsFor(platform)}`);
  for (const name of readdirSync(addonFolder).sort()) {
    if (/\.(cc|h)$/.test(name)) hash.update(name).update(readFileSync(join(addonFolder, name)));
  }
  return cached('binaries', platform.id, hash.digest('hex').slice(0, 12));
}

const binaryIn = (folder: string, { os, cpu }: Platform) => join(folder, 'prebuilds', `${os}-${cpu}`, 'bbmc.node');

/** Cross-builds the addon, unless that is done, and gives the binary's path. */
export function prebuild(platform: Platform): string {
  const folder = buildFolder(platform);
  if (existsSync(binaryIn(folder, platform))) return binaryIn(folder, platform);
  zig();
  rmSync(cached('binaries', platform.id), { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const prebuildify = createRequire(import.meta.url).resolve('prebuildify/bin.js');
  const where = ['--platform', platform.os, '--arch', platform.cpu, '--libc', platform.libc ?? 'glibc'];
  const how = ['--napi', '--target', process.versions.node, '--node-gyp', join(releaseFolder, 'bin', 'zig-gyp.js')];
  run(process.execPath, [prebuildify, '--name', 'bbmc', ...where, ...how], { cwd: folder });
  return binaryIn(folder, platform);
}

/** The cross-built binary of today's sources, if there is one. */
export function prebuiltBinary(platform: Platform): string | undefined {
  const binary = binaryIn(buildFolder(platform), platform);
  return existsSync(binary) ? binary : undefined;
}

/** What `npm run build` compiled, if that is for this platform. It may need this machine's own C library. */
export function localBinary(platform: Platform): string | undefined {
  return platform.id === currentPlatform() ? binaryIn(join(root, 'packages', 'native'), platform) : undefined;
}

/** Puts the cross-built binaries where the clone's own `bbmc drop-in` finds them, until the addon is next compiled. */
export function giveAddonsToCommand(): void {
  const folder = join(root, 'tools', 'cli', 'addons');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const platform of platforms) {
    const binary = prebuiltBinary(platform);
    if (binary) copyFileSync(binary, join(folder, `${platform.id}.node`));
  }
  writeFileSync(
    join(folder, 'made-beside.sha256'),
    createHash('sha256').update(readFileSync(addonPath())).digest('hex'),
  );
}
