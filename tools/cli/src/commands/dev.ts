import { mkdirSync } from 'node:fs';
import { runServer } from '@bbmc/host';
import { buildPlugin, isJar, loadProject, parseInspect } from '@bbmc/host/internal';
import { defaultMinecraft } from '../dev/paper.js';
import { makeDefaultFolder } from '../dev/server-folder.js';
import { chooseServer } from '../dev/servers.js';
import { canAsk } from '../frame/ask.js';
import { defineCommand } from '../frame/command.js';

const reloadHint = 'Saving a file reloads its plugin.';
const stopHint = 'To end, type "stop".';

export default defineCommand({
  usage: 'bbmc dev [PATH...] [options]',
  about: `Runs plugins on a development server, and reloads each one when you save it.
A PATH is a project folder, one .ts or .js file, or a built jar. The default is the current folder.
Standard input is the server's console.`,
  examples: ['bbmc dev', 'bbmc dev hello.ts --server sandbox', 'bbmc dev shop economy --minecraft latest --inspect'],
  options: {
    server: {
      type: 'string',
      short: 's',
      value: 'SERVER',
      help: 'paper (the default), mockbukkit, sandbox or FILE.jar',
    },
    minecraft: { type: 'string', value: 'VERSION', help: `Paper's version, or latest (default: ${defaultMinecraft})` },
    'accept-eula': { type: 'boolean', help: "Say that you accept Mojang's EULA" },
    dir: { type: 'string', value: 'DIR', help: "The server's folder (default: in .bbmc, at the first plugin)" },
    inspect: {
      type: 'string',
      value: 'HOST:PORT',
      implied: '9229',
      help: 'Let a debugger attach (default: 127.0.0.1:9229)',
    },
    'no-watch': { type: 'boolean', help: 'Do not reload on save' },
    'jvm-option': {
      type: 'string',
      multiple: true,
      value: 'OPTION',
      help: 'For Java, such as -Xmx2g; may be repeated',
    },
    'server-arg': { type: 'string', multiple: true, value: 'ARG', help: 'For the server; may be repeated' },
  },
  async run({ options, positionals }) {
    const [first = '.', ...others] = positionals;
    const sources = [first, ...others];
    const { minecraft, 'accept-eula': acceptEula } = options;
    const server = chooseServer({ server: options.server ?? 'paper', minecraft, acceptEula });
    const inspect = options.inspect === undefined ? false : parseInspect(options.inspect);
    // A wrong path should not cost a download, or leave a folder behind.
    for (const source of sources) await (isJar(source) ? buildPlugin(source, { dev: true }) : loadProject(source));

    const folder = options.dir ?? makeDefaultFolder(first, server.name);
    mkdirSync(folder, { recursive: true });
    const start = await server.prepare(folder);
    if (canAsk()) console.log([server.firstStep, options['no-watch'] ? [] : reloadHint, stopHint].flat().join(' '));
    return runServer({
      ...start,
      jvmOptions: [
        '-Dbbmc.eval=true',
        // Paper's watchdog would take a breakpoint for a hang, and stop the server.
        ...(inspect ? ['-Ddisable.watchdog=true'] : []),
        ...(start.jvmOptions ?? []),
        ...options['jvm-option'],
      ],
      args: [...(start.args ?? []), ...options['server-arg']],
      folder,
      sources,
      inspect,
      watch: !options['no-watch'],
    });
  },
});
