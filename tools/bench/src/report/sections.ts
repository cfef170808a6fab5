// What goes between the markers of the performance page.
import type { Measured, Run } from './figures.js';
import { briefCell } from './numbers.js';
import { figuresTable, limitsTable } from './tables.js';

export function pageSections(groups: readonly string[], figures: readonly Measured[]): Record<string, string> {
  const runs = runsOf(figures);
  const tablesOf = (name: string) => {
    const measured = figures.find(({ group }) => group === name);
    if (!measured) return 'This has not been measured.';
    const note = runs[0]?.groups.includes(name) ? [] : ['These figures are from [another run](#method).'];
    return [...measured.tables.map((table) => figuresTable(table, briefCell)), ...note].join('\n\n');
  };
  return {
    machine: describeRuns(runs),
    limits: limitsTable(figures.flatMap(({ limits }) => limits)),
    ...Object.fromEntries(groups.map((name) => [name, tablesOf(name)])),
  };
}

interface RunOfGroups extends Run {
  readonly groups: string[];
}

/** The run that measured the most groups is first. */
function runsOf(figures: readonly Measured[]): RunOfGroups[] {
  const runs = new Map<string, RunOfGroups>();
  for (const { run, group } of figures) {
    runs.set(run.started, { ...run, groups: [...(runs.get(run.started)?.groups ?? []), group] });
  }
  return [...runs.values()].sort((a, b) => b.groups.length - a.groups.length);
}

function describeRuns([main, ...others]: readonly RunOfGroups[]): string {
  if (!main) return 'Nothing has been measured.';
  if (others.length === 0) return `All figures are from one run.\n\n${main.machine}`;
  const usual = main.machine.split('\n');
  const exceptions = others.map(({ groups, machine }) => {
    const differences = machine.split('\n').filter((line) => !usual.includes(line));
    const sentence = `The figures and limits of \`--only ${groups.join(',')}\` are from another run.`;
    return [sentence, ...differences.map((line) => line.replace(/^- /, ''))].join(' ');
  });
  return [`The figures are from ${others.length + 1} runs. The largest had:`, main.machine, ...exceptions].join('\n\n');
}
