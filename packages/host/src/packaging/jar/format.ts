import { BbmcError } from '@bbmc/native';

/** The version of the jar's layout. A host reads its own and every older one. */
export const formatVersion = 1;
export const infoName = 'bbmc.json';
export const codeFolder = 'node';
export const entryName = 'plugin.mjs';
/** In a jar for development: the folder of each package that is to be linked into its node_modules, by name. */
export const linksName = `${codeFolder}/links.json`;
/** Without its second line, Paper rewrites each plugin jar to its own names when it starts. */
export const pluginManifest = 'Manifest-Version: 1.0\r\npaperweight-mappings-namespace: mojang\r\n\r\n';

const mostFiles = 65_535;
const mostBytes = 2 ** 30;

/** The limits on what a jar holds. They are checked against stated sizes, before anything is read. */
export function checkLimits(what: string, sizes: readonly number[]): void {
  const bytes = sizes.reduce((sum, size) => sum + size, 0);
  if (sizes.length <= mostFiles && bytes <= mostBytes) return;
  const held = `${sizes.length} files of ${Math.ceil(bytes / 2 ** 20)} MiB in all`;
  throw new BbmcError('PLUGIN_TOO_LARGE', `${what} holds ${held}. A plugin may have ${mostFiles} files and 1024 MiB.`);
}

/** Whether a name stays inside the folder that it is unpacked to, on every system. */
export function isContainedName(name: string): boolean {
  // Windows drops dots and spaces at the end of a name, and reads "\" and ":" as parts of a path.
  return !/[\\:\0]/.test(name) && name.split('/').every((part) => !/^[. ]*$/.test(part));
}
