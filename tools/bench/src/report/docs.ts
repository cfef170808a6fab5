import { readFileSync, writeFileSync } from 'node:fs';
import { inRepository, shipped } from '../setup/folders.js';
import { drawChart } from './chart.js';
import { type Measured, newest, readFigures, writeFigures } from './figures.js';
import { chartPanels, headline } from './highlights.js';
import { withSection } from './markers.js';
import { pageSections } from './sections.js';

export const PAGE = 'docs/performance.md';

/** Fails before a long run if its figures would have no place. */
export function checkDocs(groups: readonly string[]): void {
  filled(PAGE, pageSections(groups, []));
  filled('README.md', { headline: '' });
}

/** Rewrites the page, its chart and the README's headline. A group keeps the figures that it has, unless these are newer. */
export function writeDocs(groups: readonly string[], fresh: readonly Measured[]): void {
  const record = shipped('figures.jsonl');
  const all = newest(groups, [...readFigures(record), ...fresh]);
  writeFigures(record, all);
  // From the file, whose numbers are rounded, so that writing again changes nothing.
  const figures = readFigures(record);
  const tables = figures.flatMap((measured) => measured.tables);
  const files = {
    [PAGE]: filled(PAGE, pageSections(groups, figures)),
    'README.md': filled('README.md', { headline: headline(tables) }),
    'docs/performance.svg': drawChart(chartPanels(tables)),
  };
  for (const [file, text] of Object.entries(files)) writeFileSync(inRepository(file), text);
}

function filled(file: string, sections: Readonly<Record<string, string>>): string {
  let page = readFileSync(inRepository(file), 'utf8');
  for (const [name, content] of Object.entries(sections)) {
    const next = withSection(page, name, content);
    if (next === undefined) throw new Error(`${file} has no <!-- bench ${name} --> to put figures after.`);
    page = next;
  }
  return page;
}
