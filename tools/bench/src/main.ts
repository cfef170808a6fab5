import { writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { Name, OTHERS } from './contestants/contestant.js';
import type { Plan } from './groups/group.js';
import { GROUPS } from './groups/index.js';
import { FULL, QUICK } from './measure/race.js';
import { type Options, parseOptions, usage } from './options.js';
import { drawChart } from './report/chart.js';
import { checkDocs, PAGE, writeDocs } from './report/docs.js';
import { type Measured, newest, readFigures, writeFigures } from './report/figures.js';
import { chartPanels } from './report/highlights.js';
import { describeMachine } from './report/machine.js';
import { figuresTable, limitsTable } from './report/tables.js';
import { emptyFolder, inCache } from './setup/folders.js';
import { jdks } from './setup/java.js';

const NAMES = Object.keys(GROUPS);
/** The newest figures of each group that are good enough for the docs. */
const SAVED = inCache('saved.jsonl');

function planFor({ quick, cpuTime, engines, jdk: version }: Options): Plan {
  const installed = jdks();
  const usable = installed.filter((jdk) => version === undefined || jdk.version === version);
  const [oldest, newest] = [usable[0], usable.at(-1)];
  if (!oldest || !newest) {
    throw new Error(`JDK ${version} was not found. There are: ${installed.map((jdk) => jdk.version).join(', ')}.`);
  }
  // Graal's compiler needs seconds for each workload.
  const others = engines ?? OTHERS.filter((name) => !quick || name !== Name.graalCompiled);
  return {
    effort: { ...(quick ? QUICK : FULL), cpuTime },
    quick,
    jdks: [...new Set([oldest, newest])],
    jdk: newest,
    admit: (...contestants) => contestants.filter(({ other }) => !other || others.includes(other)),
  };
}

/** Prints and saves each group's figures as it ends. One that fails does not cost the others theirs. */
async function measure(options: Options): Promise<Measured[]> {
  const plan = planFor(options);
  const run = { started: new Date().toISOString(), machine: describeMachine(plan.jdks) };
  console.log(`${run.machine}\n`);
  const figures: Measured[] = [];
  for (const [group, measureGroup] of Object.entries(GROUPS)) {
    if (!options.groups.includes(group)) continue;
    console.error(`[${Math.round(process.uptime())} s] ${group}`);
    try {
      const results = await measureGroup(plan);
      for (const table of results.tables) console.log(`\n${figuresTable(table)}\n`);
      figures.push({ group, run, ...results });
      if (options.thorough) writeFigures(SAVED, newest(NAMES, [...readFigures(SAVED), ...figures]));
    } catch (error) {
      console.error(`  ${(error as Error).message}`);
    }
  }
  const limits = figures.flatMap((measured) => measured.limits);
  if (limits.length > 0) console.log(`${limitsTable(limits)}\n`);

  const folder = emptyFolder(inCache('last-run'));
  writeFileSync(join(folder, 'chart.svg'), drawChart(chartPanels(figures.flatMap(({ tables }) => tables))));
  writeFigures(join(folder, 'figures.jsonl'), figures);
  console.error(`[${Math.round(process.uptime())} s] The chart and the figures are in ${folder}`);
  return figures;
}

async function run(options: Options): Promise<void> {
  if (options.writeDocs) checkDocs(NAMES);
  const figures = options.saved ? newest(options.groups, readFigures(SAVED)) : await measure(options);
  if (options.writeDocs) {
    writeDocs(NAMES, figures);
    console.error(`${PAGE}, its chart and the README have the newest figures.`);
  }
  const failed = options.groups.filter((name) => !figures.some(({ group }) => group === name));
  if (failed.length > 0 && !options.saved) {
    throw new Error(`Some groups failed, and have no new figures. To run them again: --only ${failed.join(',')}`);
  }
}

// Exiting, unlike dying of the signal, stops the contestants.
for (const signal of ['SIGINT', 'SIGTERM'] as const)
  process.on(signal, () => process.exit(128 + constants.signals[signal]));

try {
  const options = parseOptions(process.argv.slice(2), NAMES, OTHERS);
  if (options.help) console.log(usage(NAMES));
  else await run(options);
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}
