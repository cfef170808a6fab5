import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { requiredMethodsTable } from '../src/required-methods.mjs';

// `npx vitest run --update` writes the table into the page.
test("the guide's table of required methods is what the index says", async () => {
  const file = '../../docs/plugins/extending.md';
  const table = /^\| type +\| required methods +\|(\n\|.*)*/m;
  const page = readFileSync(file, 'utf8');
  expect(page).toMatch(table);
  await expect(page.replace(table, requiredMethodsTable)).toMatchFileSnapshot(`../${file}`);
});
