import { join } from 'node:path';
import { type BuiltPlugin, buildPlugin, isJar, plainName, shownPath } from '@bbmc/host/internal';
import { builtAddons } from '../drop-in/addons.js';
import { runtimeEntries } from '../drop-in/jars.js';
import { hasDropInBeside, isInPluginsFolder, rivalsOf } from '../drop-in/plugins-folder.js';
import { replaceFile } from '../drop-in/replace-file.js';
import { paint } from '../frame/colour.js';
import { defineCommand } from '../frame/command.js';
import { UsageError } from '../frame/usage-error.js';
import { warn } from '../frame/warn.js';

export default defineCommand({
  usage: 'bbmc build [PATH] [options]',
  about: `Builds a plugin into one jar, for the plugins folder of a server that has bbmc.
PATH is a project folder, or one .ts or .js file. The default is the current folder.`,
  examples: ['bbmc build', 'bbmc build hello.ts --out ../server/plugins'],
  options: {
    out: { type: 'string', short: 'o', value: 'PATH', help: 'A folder or FILE.jar (default: dist/NAME-VERSION.jar)' },
    standalone: { type: 'boolean', help: 'Put bbmc into the jar, so that a server needs no other' },
  },
  async run({ options: { out, standalone }, positionals }) {
    if (positionals.length > 1) throw new UsageError('bbmc build takes one plugin at a time.');
    const runtime = standalone ? await runtimeEntries({ small: true }) : undefined;
    const built = await buildPlugin(positionals[0] ?? '.', { runtime });
    const fileName = `${built.name}-${plainName(built.version)}.jar`;
    const file = out && isJar(out) ? out : join(out ?? join(built.root, 'dist'), fileName);
    replaceFile(file, built.jar);

    for (const warning of built.warnings) warn(warning);
    for (const rival of isInPluginsFolder(file) ? await rivalsOf(file, built.name) : []) {
      warn(`${rival} in that folder is ${built.name} too, and a server loads only one of them. Remove it.`);
    }
    console.log(`${paint('green', 'Built')} ${shownPath(file)} (${Math.ceil(built.jar.length / 1000)} kB)`);
    if (runtime) console.log(`The bbmc in it runs on ${[...builtAddons().keys()].join(', ')}.`);
    else if (!hasDropInBeside(file)) console.log('A server also needs bbmc.jar, which "bbmc drop-in" writes.');
    for (const line of describeTies(built)) console.log(line);
  },
});

function describeTies({ platforms, ties }: BuiltPlugin): string[] {
  if (!platforms) return [];
  const reasons = ties
    .filter((tie) => tie.platforms.length > 0)
    .map(({ name, platforms, nodeAbis }) => {
      const own =
        `${nodeAbis}` === process.versions.modules
          ? `, that of Node ${Number.parseInt(process.versions.node, 10)}`
          : '';
      const abi = nodeAbis.length > 0 ? `, and for Node ABI ${nodeAbis.join(', ')}${own}` : '';
      return `  ${name} is compiled for ${platforms.join(', ')}${abi}`;
    });
  const where = platforms.length > 0 ? `only on ${platforms.join(', ')}` : 'on no platform';
  return [`Its native dependencies make it run ${where}:`, ...reasons];
}
