import { writeLauncher } from '@bbmc/host/internal';
import { defineCommand } from '../frame/command.js';
import { UsageError } from '../frame/usage-error.js';

export default defineCommand({
  usage: 'bbmc launcher [FILE.jar]',
  about:
    'Writes a small jar for hosting panels that can only run `java -jar`. It finds Node, bbmc and the jar of the ' +
    "server, and does `bbmc run` with the panel's options. The default name is bbmc-launcher.jar.",
  examples: ['bbmc launcher', 'bbmc launcher upload/server.jar'],
  run({ positionals: [file = 'bbmc-launcher.jar', ...more] }) {
    if (more.length > 0) throw new UsageError('bbmc launcher takes one file name.');
    writeLauncher(file);
    console.log(`Wrote ${file}. Put it beside the server's jar, and have the panel start it.`);
  },
});
