import { writeLauncher } from '../drop-in/jars.js';
import { defineCommand } from '../frame/command.js';
import { UsageError } from '../frame/usage-error.js';

export default defineCommand({
  usage: 'bbmc launcher [FILE.jar]',
  about:
    "Writes a jar that is started in the server's place, for servers on which bbmc.jar cannot work. It has bbmc " +
    "in it, finds Node and the server's jar, and passes its options on. The default name is bbmc-launcher.jar.",
  examples: ['bbmc launcher', 'bbmc launcher upload/server.jar'],
  async run({ positionals: [file = 'bbmc-launcher.jar', ...more] }) {
    if (more.length > 0) throw new UsageError('bbmc launcher takes one file name.');
    await writeLauncher(file);
    console.log(`Wrote ${file}. Put it beside the server's jar, and start it in that one's place.`);
  },
});
