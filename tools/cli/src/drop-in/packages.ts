import { readFileSync } from 'node:fs';
import { findInstalled, hostFolder, listFolder } from '@bbmc/host/internal';
import { BbmcError } from '@bbmc/native';
import { cliFolder } from '../this-package.js';
import type { Files } from './archive.js';

/** What a server never reads. */
const unneeded = /\.(d\.[cm]?ts|map|flow)$|(^|\/)(README|CHANGELOG)[^/]*$|^(browser|umd|esm\/browser.*)(\/|$)/i;

/** The host and all that it needs on any platform, as a node_modules folder. */
export function hostPackages(): Files {
  const folders = new Map([['@bbmc/host', hostFolder]]);
  for (const [name, folder] of folders) {
    for (const needed of neededBy(folder)) {
      if (!folders.has(needed)) folders.set(needed, installed(needed, folder, name));
    }
  }
  return new Map([...[...folders].flatMap(([name, folder]) => [...filesOf(name, folder)]), ...portableEsbuild()]);
}

/** All but esbuild and the platforms' binaries, which a jar has in other forms. */
function neededBy(folder: string): string[] {
  const { dependencies = {}, peerDependencies = {} } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  // In a created project's vendor folder, bbmc's packages name each other as peers.
  const ours = Object.keys(peerDependencies).filter((name) => /^@bbmc\/(?!native-)/.test(name));
  return [...Object.keys(dependencies), ...ours].filter((name) => name !== 'esbuild');
}

/** What goes over those on one platform, which is such as `linux-x64-musl`. */
export function platformPackages(platform: string, addon: string): Files {
  const folder = `node_modules/@bbmc/native/prebuilds/${platform.replace('-musl', '')}`;
  return new Map([[`${folder}/bbmc.node`, readFileSync(addon)]]);
}

/** esbuild's own program, which is installed for this machine alone. It starts much sooner than the other. */
export function nativeEsbuild(): Files {
  const folder = installed('esbuild', hostFolder, '@bbmc/host');
  const name = `@esbuild/${process.platform}-${process.arch}`;
  const program = findInstalled(name, folder);
  if (!program) return new Map();
  const library = [...filesOf('esbuild', folder)].filter(([file]) => !file.includes('/bin/'));
  return new Map([...library, ...filesOf(name, program.folder)]);
}

/** That program is 4 MB for each platform, so the others get its WebAssembly build. */
function portableEsbuild(): Files {
  const files = filesOf('esbuild', installed('esbuild-wasm', cliFolder, '@bbmc/cli'));
  const main = 'node_modules/esbuild/lib/main.js';
  const text = new TextDecoder().decode(files.get(main));
  // It starts whichever Node is on PATH, and a server may have none there.
  const patched = text.replaceAll('return ["node", [', 'return [process.execPath, [');
  if (patched === text) throw new BbmcError('INSTALLATION', 'This version of esbuild-wasm cannot be put into a jar.');
  return files.set(main, Buffer.from(patched));
}

function filesOf(name: string, folder: string): Files {
  // In a clone, bbmc's own packages have their sources and tests beside what they ship.
  const isShipped = (file: string) =>
    !name.startsWith('@bbmc/') || /^(dist\/|generated\/.*\.js(on)?$|[^/]+\.md$|package\.json$|LICENSE$)/.test(file);
  const { files } = listFolder(folder, (child) => child === 'node_modules' || child.startsWith('.'));
  const kept = [...files].filter(([file]) => isShipped(file) && !unneeded.test(file));
  return new Map(kept.map(([file, path]) => [`node_modules/${name}/${file}`, readFileSync(path)]));
}

function installed(name: string, from: string, user: string): string {
  const found = findInstalled(name, from);
  if (found) return found.folder;
  throw new BbmcError('INSTALLATION', `${name}, which ${user} needs, is not installed. Install bbmc again.`);
}
