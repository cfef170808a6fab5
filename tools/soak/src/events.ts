import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileJava, packJar } from '@bbmc/build/jdk';
import { simulatedServer } from '@bbmc/testing/internal';
import { startServer } from './server.js';

const pluginCount = 10;
const threadCount = 5;
const mostRounds = 10;
const megabyte = 2 ** 20;

/** What is in use after a round, once both collectors have run. */
interface Levels {
  'Java objects held': number;
  'JavaScript MB': number;
  'Java MB': number;
  'process MB': number;
}

/** How far each may rise over the second half of the run, beyond a tenth of itself. */
const slack: Levels = { 'Java objects held': 200, 'JavaScript MB': 2, 'Java MB': 2, 'process MB': 50 };

const pluginSource = (number: number) => `
  import { setFlagsFromString } from 'node:v8';
  import { runInNewContext } from 'node:vm';
  import { definePlugin } from '@bbmc/bukkit';
  import { importClass } from '@bbmc/general';
  export default definePlugin((plugin) => {
    plugin.on(importClass('soak.SoakEvent'), (event) => event.sign(${number}));
    setInterval(() => plugin.java.getName(), 100);
    plugin.command('collect${number}', async () => {
      setFlagsFromString('--expose-gc');
      runInNewContext('gc')();
      await new Promise((done) => setTimeout(done, 100));
      console.log('collected', process.memoryUsage.rss());
    });
  });`;

/** Fires the events and reloads the plugins, prints the levels after each round, and gives what went wrong. */
export async function soakEvents(folder: string, events: number, reloads: number): Promise<string[]> {
  await installDriver(folder);
  const sources = Array.from({ length: pluginCount }, (_, number) => {
    writeFileSync(join(folder, `plugin${number}.ts`), pluginSource(number));
    return `plugin${number}.ts`;
  });
  const server = startServer(folder, sources);
  await server.until(/Done/);

  const eachThread = Math.ceil(events / reloads / threadCount);
  const history: Levels[] = [];
  let counts = { fired: 0, lost: 0, doubled: 0, whileReloading: 0, javaBytes: 0 };
  for (let done = 1; done <= reloads; done++) {
    // Plugin 0 lives through the whole run, so that a leak in a Worker has time to show.
    const log = await server.run(`soak fire ${eachThread} ${1 + (done % (pluginCount - 1))}`, /fired$/);
    if (!log.join().includes('Reloaded')) throw new Error(`No reload happened:\n${log.join('\n')}`);
    if (done % Math.ceil(reloads / mostRounds) !== 0 && done < reloads) continue;

    let collected: string[] = [];
    for (const number of sources.keys()) collected = await server.run(`collect${number}`, /collected/);
    const status = (await server.run('bbmc status', /Java's heap/)).join('\n');
    const sum = (pattern: RegExp) => [...status.matchAll(pattern)].reduce((total, [, n]) => total + Number(n), 0);
    counts = JSON.parse((await server.run('soak report', /report/)).join().replace(/.*report /, ''));
    const levels = {
      'Java objects held': sum(/(\d+) Java objects/g),
      'JavaScript MB': Math.round(sum(/([\d.]+) MB heap/g)),
      'Java MB': Math.round(counts.javaBytes / megabyte),
      'process MB': Math.round(Number(collected.join().replace(/.*collected /, '')) / megabyte),
    };
    history.push(levels);
    console.log(
      `${counts.fired} events, ${done} reloads: ${Object.entries(levels)
        .map(([name, level]) => `${level} ${name}`)
        .join(', ')}`,
    );
  }
  await server.stop('stop', 0);

  const { fired, lost, doubled, whileReloading } = counts;
  console.log(
    `${lost} deliveries lost and ${doubled} doubled. ${whileReloading} fell between two versions of a plugin.`,
  );
  return [
    ...(fired < events ? [`Only ${fired} events were fired.`] : []),
    ...(lost + doubled > 0 ? ['Events were lost or doubled.'] : []),
    ...rising(history).map((name) => `This did not level off: ${name}.`),
  ];
}

/** The levels that end clearly above the highest of the first half. */
export function rising(history: readonly Levels[]): string[] {
  const firstHalf = history.slice(0, Math.ceil(history.length / 2));
  return (Object.keys(slack) as (keyof Levels)[]).filter(
    (name) => (history.at(-1)?.[name] ?? 0) > Math.max(...firstHalf.map((levels) => levels[name])) * 1.1 + slack[name],
  );
}

async function installDriver(folder: string): Promise<void> {
  const classes = join(folder, 'driver');
  const { classpath } = await simulatedServer('sandbox');
  compileJava({
    sources: [fileURLToPath(new URL('../java', import.meta.url))],
    out: classes,
    classpath,
    lint: 'all,-classfile',
  });
  writeFileSync(
    join(classes, 'plugin.yml'),
    'name: Driver\nversion: 1\nmain: soak.Driver\ncommands:\n  soak:\n    description: Fires events\n',
  );
  packJar({ classes, jar: join(folder, 'server', 'plugins', 'driver.jar') });
}
