import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import type { Results } from '../measure/results.js';
import { inRepository } from '../setup/folders.js';
import { drawChart } from './chart.js';
import { chartPanels, headline } from './highlights.js';
import { withSection } from './markers.js';
import { figuresTable, limitsTable } from './tables.js';

export const PAGE = 'docs/performance.md';

/** Rewrites the page's figures and its chart, and the README's headline if it has a place for one. */
export function writeDocs(groups: Readonly<Record<string, Results>>, machine: string): void {
  const tables = Object.values(groups).flatMap((results) => results.tables);
  const sections = {
    machine,
    limits: limitsTable(Object.values(groups).flatMap((results) => results.limits)),
    ...Object.fromEntries(
      Object.entries(groups).map(([name, results]) => [name, results.tables.map(figuresTable).join('\n\n')]),
    ),
  };
  let page = readFileSync(inRepository(PAGE), 'utf8');
  for (const [name, content] of Object.entries(sections)) {
    const next = withSection(page, name, content);
    if (next === undefined) throw new Error(`${PAGE} has no <!-- bench ${name} --> to put figures after.`);
    page = next;
  }
  const readmeFile = inRepository('README.md');
  const readme = existsSync(readmeFile) && withSection(readFileSync(readmeFile, 'utf8'), 'headline', headline(tables));

  writeFileSync(inRepository(PAGE), page);
  writeFileSync(inRepository('docs/performance.svg'), drawChart(chartPanels(tables)));
  if (readme) writeFileSync(readmeFile, readme);
}
