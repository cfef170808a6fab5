// Type-checks the code in the given pages, or else in docs/ and in every README.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkPages } from './check.mjs';

process.chdir(fileURLToPath(new URL('../../..', import.meta.url)));

function allPages() {
  const folders = ['packages', 'tools', 'examples'].flatMap((parent) =>
    readdirSync(parent).map((name) => join(parent, name)),
  );
  const docs = readdirSync('docs', { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.md'));
  const readmes = ['.', 'examples', ...folders]
    .map((folder) => join(folder, 'README.md'))
    .filter((file) => existsSync(file));
  return [...readmes, ...docs.map((name) => join('docs', name))];
}

const pages = process.argv.length > 2 ? process.argv.slice(2) : allPages();
const { checked, errors } = checkPages(pages);
for (const error of errors) console.error(error);
console.log(`${checked} blocks in ${pages.length} pages, ${errors.length} errors`);
process.exitCode = errors.length > 0 ? 1 : 0;
