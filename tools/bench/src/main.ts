import { writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { Name, OTHERS } from './contestants/contestant.js';
import type { Plan } from './groups/group.js';
import { GROUPS } from './groups/index.js';
import { FULL, QUICK } from './measure/race.js';
import type { Results } from './measure/results.js';
import { type Options, parseOptions, usage } from './options.js';
import { drawChart } from './report/chart.js';
import { PAGE, writeDocs } from './report/docs.js';
import { chartPanels } from './report/highlights.js';
import { describeMachine } from './report/machine.js';
import { figuresTable, limitsTable } from './report/tables.js';
import { emptyFolder, inCache } from './setup/folders.js';
import { jdks } from './setup/java.js';

function planFor({ quick, cpuTime, peers, jdk: version }: Options): Plan {
  const installed = jdks();
  const usable = installed.filter((jdk) => version === undefined || jdk.version === version);
  const [oldest, newest] = [usable[0], usable.at(-1)];
  if (!oldest || !newest) {
    throw new Error(`JDK ${version} was not found. There are: ${installed.map((jdk) => jdk.version).join(', ')}.`);
  }
  // Graal's compiler needs seconds for each workload.
  const others = peers ?? OTHERS.filter((name) => !quick || name !== Name.graalCompiled);
  return {
    effort: { ...(quick ? QUICK : FULL), cpuTime },
    quick,
    jdks: [...new Set([oldest, newest])],
    jdk: newest,
    admit: (...contestants) => contestants.filter(({ other }) => !other || others.includes(other)),
  };
}

/** Prints each group's tables as it ends. One that fails does not cost the others their figures. */
async function measure(names: readonly string[], plan: Plan): Promise<Record<string, Results>> {
  const groups: Record<string, Results> = {};
  for (const [name, group] of Object.entries(GROUPS)) {
    if (!names.includes(name)) continue;
    console.error(`[${Math.round(process.uptime())} s] ${name}`);
    try {
      const results = await group(plan);
      for (const table of results.tables) console.log(`\n${figuresTable(table)}\n`);
      groups[name] = results;
    } catch (error) {
      console.error(`  ${(error as Error).message}`);
    }
  }
  return groups;
}

async function run(options: Options): Promise<void> {
  const plan = planFor(options);
  const machine = describeMachine(plan.jdks);
  console.log(`${machine}\n`);
  const groups = await measure(options.groups, plan);
  const limits = Object.values(groups).flatMap((results) => results.limits);
  if (limits.length > 0) console.log(`${limitsTable(limits)}\n`);

  const folder = emptyFolder(inCache('last-run'));
  const tables = Object.values(groups).flatMap((results) => results.tables);
  writeFileSync(join(folder, 'chart.svg'), drawChart(chartPanels(tables)));
  writeFileSync(join(folder, 'figures.json'), JSON.stringify({ machine, groups }, null, 2));
  console.error(`[${Math.round(process.uptime())} s] The chart and the figures are in ${folder}`);

  const failed = options.groups.filter((name) => !(name in groups));
  if (failed.length > 0) throw new Error(`These groups failed, and the docs were left alone: ${failed.join(', ')}.`);
  if (!options.writeDocs) return;
  writeDocs(groups, machine);
  console.error(`${PAGE} has the new figures.`);
}

// Exiting, unlike dying of the signal, stops the contestants.
for (const signal of ['SIGINT', 'SIGTERM'] as const)
  process.on(signal, () => process.exit(128 + constants.signals[signal]));

try {
  const options = parseOptions(process.argv.slice(2), Object.keys(GROUPS), OTHERS);
  if (options.help) console.log(usage(Object.keys(GROUPS)));
  else await run(options);
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}
