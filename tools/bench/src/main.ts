import { PEERS } from './contestants/contestant.js';
import type { Plan } from './groups/group.js';
import { GROUPS } from './groups/index.js';
import { FULL, QUICK } from './measure/race.js';
import type { Results } from './measure/results.js';
import { type Options, parseOptions, usage } from './options.js';
import { figuresTable, limitsTable } from './report/tables.js';
import { jdks } from './setup/java.js';

function planFor({ quick, cpuTime, peers, jdk: version }: Options): Plan {
  const installed = jdks();
  const usable = installed.filter((jdk) => version === undefined || jdk.version === version);
  const [oldest, newest] = [usable[0], usable.at(-1)];
  if (!oldest || !newest) {
    throw new Error(`JDK ${version} was not found. There are: ${installed.map((jdk) => jdk.version).join(', ')}.`);
  }
  return {
    effort: { ...(quick ? QUICK : FULL), cpuTime },
    jdks: [...new Set([oldest, newest])],
    jdk: newest,
    admit: (...contestants) => contestants.filter(({ peer, name }) => !peer || !peers || peers.includes(name)),
  };
}

async function run(options: Options): Promise<void> {
  const plan = planFor(options);
  const results: Results = { tables: [], limits: [] };
  for (const [name, group] of Object.entries(GROUPS)) {
    if (!options.groups.includes(name)) continue;
    console.error(`[${Math.round(process.uptime())} s] ${name}`);
    const { tables, limits } = await group(plan);
    for (const table of tables) console.log(`\n${figuresTable(table)}\n`);
    results.tables.push(...tables);
    results.limits.push(...limits);
  }
  if (results.limits.length > 0) console.log(limitsTable(results.limits));
}

try {
  const options = parseOptions(process.argv.slice(2), Object.keys(GROUPS), PEERS);
  if (options.help) console.log(usage(Object.keys(GROUPS)));
  else await run(options);
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}
