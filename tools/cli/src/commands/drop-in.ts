import { join } from 'node:path';
import { currentPlatform, isJar, shownPath } from '@bbmc/host/internal';
import { builtAddons } from '../drop-in/addons.js';
import type { Files } from '../drop-in/archive.js';
import { writeDropIn } from '../drop-in/jars.js';
import { nodeFor } from '../drop-in/packed-node.js';
import { isInPluginsFolder } from '../drop-in/plugins-folder.js';
import { paint } from '../frame/colour.js';
import { defineCommand } from '../frame/command.js';
import { didYouMean } from '../frame/suggest.js';
import { UsageError } from '../frame/usage-error.js';

export default defineCommand({
  usage: 'bbmc drop-in [options]',
  about: `Writes bbmc.jar. With it in the plugins folder, a server that is started as before runs bbmc's plugins.
It downloads Node once, unless the server's machine has one or the jar is made --with-node.`,
  examples: ['bbmc drop-in', 'bbmc drop-in --with-node --platform linux-x64 --out upload/bbmc.jar'],
  options: {
    out: { type: 'string', short: 'o', value: 'FILE', help: 'FILE.jar or a folder (default: bbmc.jar)' },
    'with-node': { type: 'boolean', help: "Put Node into the jar, for --platform or for this machine's" },
    platform: { type: 'string', multiple: true, value: 'NAME', help: 'Only this platform, such as linux-x64' },
  },
  async run({ options: { out = 'bbmc.jar', 'with-node': withNode, platform: chosen }, positionals }) {
    if (positionals.length > 0) throw new UsageError('bbmc drop-in takes no file name. Use --out FILE.');
    const built = builtAddons();
    const known = [...built.keys()];
    const unknown = chosen.find((name) => !built.has(name));
    if (unknown !== undefined) {
      const hint = didYouMean(unknown, known);
      throw new UsageError(`This bbmc has no addon for ${unknown}.${hint} It has been built for ${known.join(', ')}.`);
    }
    const addons = new Map([...built].filter(([name]) => chosen.length === 0 || chosen.includes(name)));

    const nodes = new Map<string, Files>();
    const notes: string[] = [];
    for (const platform of withNode ? new Set(chosen.length > 0 ? chosen : [currentPlatform()]) : []) {
      const { version, files } = await nodeFor(platform);
      nodes.set(platform, files);
      notes.push(`It has Node ${version} for ${platform}.`);
    }
    const file = isJar(out) ? out : join(out, 'bbmc.jar');
    const size = `${((await writeDropIn(file, { addons, nodes })) / 1e6).toFixed(1)} MB`;
    console.log(`${paint('green', 'Wrote')} ${shownPath(file)} (${size}), for ${[...addons.keys()].join(', ')}.`);
    const start = isInPluginsFolder(file) ? 'Start' : "Put it into the server's plugins folder, and start";
    console.log([...notes, `${start} the server as before.`].join('\n'));
  },
});
