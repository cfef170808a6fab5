// Work that bbmc has Java helpers for is measured in two ways: with the same script everywhere, and at each engine's
// best. For its best, every engine may call those helpers, and keeps the plain script where that is faster.
import { Name } from '../contestants/contestant.js';
import { type Row, type Table, valueAt, Way } from './results.js';

const WITH_HELPERS = ', with helpers';

/** The name of the contestant that runs an engine's script with the helpers. */
export function withHelpers(name: string): string {
  return name + WITH_HELPERS;
}

/** For a task's `without`. Graal's compiler needs seconds for each task, so it enters only the main ones. */
export const COMPILED = [Name.graalCompiled, withHelpers(Name.graalCompiled)];

/**
 * Parts the table of a race that engines entered both with the helpers and without. Each row of the second table has
 * an engine's lower figure, unless one row is named to decide for all, so that a column describes one contestant.
 */
export function inTwoWays(table: Table, decidedBy?: string): [same: Table, best: Table] {
  const columns = [...new Set(table.columns.map((name) => name.replace(WITH_HELPERS, '')))];
  const faster = (label: string, name: string) => {
    const time = (column: string) => valueAt(table, decidedBy ?? label, column) ?? Number.POSITIVE_INFINITY;
    return time(withHelpers(name)) < time(name) ? withHelpers(name) : name;
  };
  const part = (way: Way, choose: (label: string, name: string) => string, missing: Table['missing']): Table => ({
    title: `${table.title}, ${way}`,
    way,
    columns,
    rows: table.rows.map(
      (row): Row => ({
        ...row,
        cells: Object.fromEntries(columns.map((name) => [name, row.cells[choose(row.label, name)]])),
      }),
    ),
    missing,
  });
  const plainOnes = Object.entries(table.missing ?? {}).filter(([name]) => !name.endsWith(WITH_HELPERS));
  return [part(Way.same, (_, name) => name, Object.fromEntries(plainOnes)), part(Way.best, faster, table.missing)];
}
