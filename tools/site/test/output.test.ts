import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../../cli/test/run-bbmc.js';
import { replaceSite } from '../src/site/output.js';

const namesIn = (folder: string) => readdirSync(folder, { recursive: true }).sort();

test("a second build removes the first one's files and no others", () => {
  const out = folderWith({ '.nojekyll': '' });
  replaceSite(folderWith({ 'index.html': 'old', 'gone/deep/a.html': '', 'shared/b.html': '' }), out);
  writeFileSync(join(out, 'shared', 'notes.txt'), 'mine');
  replaceSite(folderWith({ 'index.html': 'new' }), out);
  expect(namesIn(out)).toEqual(['.bbmc-site', '.nojekyll', 'index.html', 'shared', join('shared', 'notes.txt')]);
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe('new');
});

test("a folder of somebody's files, or a file, is refused and left as it is", () => {
  const out = folderWith({ 'index.html': 'mine' });
  const site = folderWith({ 'index.html': 'new' });
  expect(() => replaceSite(site, out)).toThrow("holds files that are not the site's, such as index.html");
  expect(() => replaceSite(site, join(out, 'index.html'))).toThrow('cannot be used as a folder');
  expect(namesIn(out)).toEqual(['index.html']);
  expect(readFileSync(join(out, 'index.html'), 'utf8')).toBe('mine');
});

test('a file that somebody added is not replaced by a new page of its name', () => {
  const out = folderWith({ '.bbmc-site': 'index.html\r\n', 'index.html': 'old', 'news.html': 'mine' });
  expect(() => replaceSite(folderWith({ 'index.html': 'new', 'news.html': 'new' }), out)).toThrow('news.html');
  expect(['index.html', 'news.html'].map((name) => readFileSync(join(out, name), 'utf8'))).toEqual(['old', 'mine']);
});

test('the list of an earlier build cannot reach outside its folder', () => {
  const parent = folderWith({ 'out/.bbmc-site': '../kept.txt\n', 'kept.txt': '' });
  replaceSite(folderWith({ 'index.html': '' }), join(parent, 'out'));
  expect(namesIn(parent)).toContain('kept.txt');
});
