import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { manifestIn, publishedFolders } from '../src/repository.js';

/** These build, start and test servers. Every other package is one that plugins import. */
const tools = ['@bbmc/bindgen', '@bbmc/cli', '@bbmc/host', '@bbmc/maven', '@bbmc/testing'];

/** Each name that a package exports, with `*` filled in from the files that it has built. */
function exportsOf(folder: string) {
  const { name, exports } = manifestIn(folder);
  return Object.entries(exports as Record<string, string | { default: string }>).flatMap(([subpath, target]) => {
    const specifier = name + subpath.slice(1);
    if (typeof target === 'string') return [{ specifier, isCode: false }];
    const [prefix, suffix] = target.default.split('*');
    if (!suffix) return [{ specifier, isCode: true }];
    return readdirSync(join(folder, prefix!), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith(suffix))
      .map((file) => file.slice(0, -suffix.length).replaceAll('\\', '/'))
      .map((rest) => ({ specifier: specifier.replace('*', rest), isCode: true }));
  });
}

const exported = publishedFolders()
  .filter((folder) => !tools.includes(manifestIn(folder).name))
  .flatMap(exportsOf);
const modules = exported.filter(({ isCode }) => isCode).map(({ specifier }) => specifier);
const files = exported.filter(({ isCode }) => !isCode).map(({ specifier }) => specifier);

/** A plugin that imports every subpath of every package, and reads those that are not code. */
export const importsEverything = `
  import { readFileSync } from 'node:fs';
  import { fileURLToPath } from 'node:url';
  ${modules.map((specifier, i) => `import * as m${i} from '${specifier}';`).join('\n')}
  const all = { ${modules.map((specifier, i) => `'${specifier}': m${i}`).join(', ')} };

  export default all['@bbmc/bukkit'].definePlugin(() => {
    const read = ${JSON.stringify(files)}.filter((name) => readFileSync(fileURLToPath(import.meta.resolve(name))).length);
    console.log('Has', Object.keys(all).length, 'modules and', read.length, 'files.');
    console.log(
      'They share their classes:',
      all['@bbmc/bukkit/event/block'].BlockBreakEvent === all['@bbmc/bukkit'].BlockBreakEvent,
      all['@bbmc/bukkit'].Bukkit.getServer() instanceof all['@bbmc/general'].importClass('org.bukkit.Server'),
      new all['@bbmc/java/util'].JavaArrayList() instanceof all['@bbmc/general'].importClass('java.util.List'),
      all['@bbmc/general'].BbmcError === all['@bbmc/native'].BbmcError,
    );
  });`;

/** @param log that of a server which ran the plugin */
export function expectEverythingImported(log: string) {
  expect(log).toContain(`Has ${modules.length} modules and ${files.length} files.`);
  expect(log).toContain('They share their classes: true true true true');
}
