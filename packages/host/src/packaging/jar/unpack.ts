import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { Draft, targetOfDraft } from '@bbmc/bukkit/internal/draft';
import { BbmcError } from '@bbmc/native';
import { type UnzipFileInfo, unzipSync } from 'fflate';
import { currentPlatform, platformsOf } from '../native/platform.js';
import { checkLimits, codeFolder, entryName, infoName, isContainedName, linksName } from './format.js';
import { damaged, infoIn, type PluginInfo } from './read.js';

export interface UnpackedPlugin extends PluginInfo {
  readonly folder: string;
  /** The ES module to import. Its source map lies beside it. */
  readonly entry: string;
  /** Set if the jar's native dependencies are for other platforms. They may be optional, so it is no error. */
  readonly warning?: string;
}

/** The folders made here: finished ones, and those that a killed process of an earlier release left half done. */
const ownFolder = /-[0-9a-f]{16}(\.\w{6})?$/;

/** The bbmc that a standalone jar carries, which is of no use to the plugin. */
const carriedRuntime = /^bbmc\/runtime\/[\w-]+\.tar\.gz$/;

/** Unpacks a jar into a folder of its own under `parent`, named for its contents, unless that is there already. */
export async function unpackPluginJar(file: string, parent: string): Promise<UnpackedPlugin> {
  const jar = await readFile(file);
  const info = infoIn(jar, file);
  if (!info) throw damaged(file, `it is not a jar with a ${infoName}`);
  const folder = resolve(parent, `${info.name}-${createHash('sha256').update(jar).digest('hex').slice(0, 16)}`);
  const entry = join(folder, codeFolder, entryName);
  if (!existsSync(entry)) await writeWhole(folder, entry, filesIn(jar, file));

  if (!info.platforms || info.platforms.includes(currentPlatform())) return { ...info, folder, entry };
  const built = info.platforms.join(', ') || 'no one platform';
  const warning = `Its native dependencies are for ${built}, and this is ${currentPlatform()}. Build it on this platform.`;
  return { ...info, folder, entry, warning };
}

/** Removes what was unpacked under `parent`, except the folders in `keep`. */
export async function pruneUnpacked(parent: string, keep: Iterable<string>): Promise<void> {
  const kept = new Set([...keep].map((folder) => resolve(folder)));
  for (const name of existsSync(parent) ? await readdir(parent) : []) {
    if (!ownFolder.test(targetOfDraft(name) ?? name) || kept.has(resolve(parent, name))) continue;
    // Without its entry, a folder that is only half removed is not taken for a whole one.
    await rm(join(parent, name, codeFolder, entryName), { force: true }).catch(() => {});
    // Windows keeps a loaded addon locked. It goes at a later start.
    await rm(join(parent, name), { recursive: true, force: true }).catch(() => {});
  }
}

function filesIn(jar: Uint8Array, file: string): Record<string, Uint8Array> {
  const isFile = ({ name }: UnzipFileInfo) => !name.endsWith('/') && !carriedRuntime.test(name);
  try {
    const listed: UnzipFileInfo[] = [];
    unzipSync(jar, { filter: (entry) => listed.push(entry) < 0 });
    const files = listed.filter(isFile);
    checkLimits(
      file,
      files.map(({ size, originalSize }) => Math.max(size, originalSize)),
    );
    const outside = files.find(({ name }) => !isContainedName(name));
    if (outside) throw damaged(file, `its entry ${JSON.stringify(outside.name)} would lie outside the plugin's folder`);
    const entry = `${codeFolder}/${entryName}`;
    if (!files.some(({ name }) => name === entry)) throw damaged(file, `it has no ${entry}`);
    return unzipSync(jar, { filter: isFile });
  } catch (error) {
    throw error instanceof BbmcError ? error : damaged(file, `its contents are corrupt (${(error as Error).message})`);
  }
}

/** The folder appears complete or not at all, so a start that was killed leaves nothing that looks usable. */
async function writeWhole(folder: string, entry: string, files: Record<string, Uint8Array>): Promise<void> {
  using draft = new Draft(folder);
  for (const [name, bytes] of Object.entries(files)) {
    const isProgram = (bytes[0] === 0x23 && bytes[1] === 0x21) || platformsOf(bytes).length > 0;
    await mkdir(dirname(join(draft.path, name)), { recursive: true });
    await writeFile(join(draft.path, name), bytes, { mode: isProgram ? 0o755 : 0o644 });
  }
  if (files[linksName]) await linkPackages(join(draft.path, codeFolder, 'node_modules'), files[linksName]);
  if (existsSync(folder) && !existsSync(entry)) await rm(folder, { recursive: true, force: true });
  // Another process may have unpacked the same jar first.
  draft.finish(() => existsSync(entry));
}

async function linkPackages(modules: string, json: Uint8Array): Promise<void> {
  for (const [name, target] of Object.entries<string>(JSON.parse(new TextDecoder().decode(json)))) {
    if (!/^(@[\w.-]+\/)?\w[\w.-]*$/.test(name)) continue;
    await mkdir(dirname(join(modules, name)), { recursive: true });
    // On a disk with no links, the package is still found from a server's folder that lies inside the project.
    await symlink(target, join(modules, name), 'junction').catch(() => {});
  }
}
