import { runServer } from '@bbmc/host';
import { parseInspect, parseJavaArguments } from '@bbmc/host/internal';
import { defineRawCommand } from '../frame/command.js';
import { UsageError } from '../frame/usage-error.js';

export default defineRawCommand({
  usage: 'bbmc run [--inspect[=HOST:PORT]] SERVER.jar [JVM options] [server arguments]',
  about:
    'Starts a Paper, Spigot, Purpur or Folia server in the current folder, as `java -jar` would, with the bbmc ' +
    'plugins in plugins/ and the .ts and .js files in scripts/. JVM options and @argfiles may stand anywhere. What ' +
    'follows -- or -jar SERVER.jar goes to the server unchanged. Settings are read from bbmc.properties.',
  examples: ['bbmc run paper.jar -Xmx4G nogui', 'bbmc run @jvm-flags.txt -jar paper.jar --port 25566'],
  run(commandLine) {
    const { jar, jvmOptions, args } = parseJavaArguments(commandLine);
    if (jar === undefined) throw new UsageError("bbmc run needs the server's jar, as in: bbmc run paper.jar");
    const isInspect = (option: string) => /^--inspect(=|$)/.test(option);
    const inspect = [...jvmOptions, ...args].findLast(isInspect)?.slice('--inspect='.length);
    return runServer({
      launch: { jar },
      jvmOptions: jvmOptions.filter((option) => !isInspect(option)),
      args: args.filter((option) => !isInspect(option)),
      inspect: inspect !== undefined && parseInspect(inspect),
    });
  },
});
