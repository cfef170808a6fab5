// The real manual, built once by the real command.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { folderWith } from '../../cli/test/run-bbmc.js';
import { dist, repository } from '../src/folders.js';
import { Files } from '../src/pages/files.js';
import { anchorsOf } from '../src/pages/markdown.js';
import { stagedPath } from '../src/site/routes.js';

const ORIGIN = 'http://site.invalid';
const cwd = mkdtempSync(join(tmpdir(), 'bbmc-site-'));
const site = new Files(join(cwd, 'mon été', 'site'));
const docs = (args: string[], where = cwd) =>
  spawnSync(process.execPath, [join(dist, 'main.js'), ...args], {
    cwd: where,
    encoding: 'utf8',
    env: { ...process.env, NODE_ENV: undefined },
  });

let pages: Map<string, string>;
const textOf = (pattern: RegExp) =>
  site
    .under('assets')
    .filter((file) => pattern.test(file))
    .map((file) => site.text(file))
    .join('');

beforeAll(() => {
  const run = docs(['build', '--out', 'mon été/site', '--base', 'bbmc']);
  expect(run.status, run.stdout + run.stderr).toBe(0);
  const files = site.under('.').filter((file) => file.endsWith('.html'));
  pages = new Map(files.map((file) => [file, site.text(file)]));
}, 900_000);
afterAll(() => rmSync(cwd, { recursive: true }));

test('every link and anchor within the built site leads somewhere under its base', () => {
  const files = new Set(site.under('.'));
  const broken = [...pages].flatMap(([page, html]) =>
    [...html.matchAll(/<(?:a|link|script|img)\s[^>]*?\b(?:href|src)="([^"]*)"/g)].flatMap(([, link = '']) => {
      const { origin, pathname, hash } = new URL(link, `${ORIGIN}/bbmc/${page}`);
      if (origin !== ORIGIN || link === '#VPContent') return [];
      const file = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
      const there = file.startsWith('/bbmc/') && files.has(file.slice(6));
      const anchored = !hash || pages.get(file.slice(6))?.includes(` id="${decodeURIComponent(hash.slice(1))}"`);
      return there && anchored ? [] : [`${page}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});

test('each page of the manual is there, with every anchor that it has on GitHub and none of its hidden context', () => {
  const manual = [...new Files(repository).pages()].filter(([page]) => /^docs\/(?!README)/.test(page));
  expect(manual.length).toBeGreaterThan(40);
  for (const [page, tree] of manual) {
    const html = pages.get(stagedPath(page).replace(/md$/, 'html')) ?? '';
    const ids = [...html.matchAll(/<h\d id="(.*?)"/g)].map(([, id]) => id);
    expect(ids, page).toEqual(expect.arrayContaining([...anchorsOf(tree)]));
    expect(html, page).toContain('class="VPSidebarItem');
    expect(html, page).not.toContain('-- context');
  }
});

test('nothing is loaded from another host', () => {
  const loaded = /<(?:link|script|img|source|iframe)\s[^>]*\b(?:href|src|srcset)="(?:https?:)?\/\/[^"]*/g;
  expect([...pages.values()].flatMap((html) => html.match(loaded) ?? [])).toEqual([]);
  expect(textOf(/\.css$/)).toContain('@font-face');
  expect(textOf(/\.css$/).match(/(?:url\(|@import\s*)["']?(?:https?:)?\/\/[^)"']*/g)).toBeNull();
});

test('the home page has a way in for each reader', () => {
  const cards = [...(pages.get('index.html') ?? '').matchAll(/<a class="[^"]*VPFeature" href="(.*?)"/g)];
  expect(cards.map(([, link]) => link?.slice(6))).toEqual([
    'tutorial.html',
    'servers/',
    'bridge/',
    'contributing.html',
  ]);
});

test("the reference links Bukkit's and the JDK's classes to their Javadoc", () => {
  expect(pages.get('reference/bukkit/interfaces/PluginContext.html')).toMatch(
    /href="https:\/\/jd\.papermc\.io\/paper\/[\d.]+\/org\/bukkit\/entity\/Player\.html"/,
  );
  expect(pages.get('reference/bukkit/variables/setting.html')).toContain('/java.base/java/util/UUID.html"');
  const classes = readFileSync(
    join(site.root, site.under('assets').find((file) => /javadoc\.md\.[^.]*\.js/.test(file))!),
  );
  expect(classes.toString()).toMatch(/AdventureSound[^}]*net\/kyori\/adventure\/sound\/Sound\.html/);
});

test('the search has the manual, the reference and the Java classes', () => {
  const index = textOf(/localSearchIndex/);
  for (const place of ['cli.html#bbmc-dev', 'PluginContext.html#cooldown', 'javadoc.html#BlockBreakEvent']) {
    expect(index.includes(place), place).toBe(true);
  }
});

test("the command refuses a folder of somebody's files, and what it does not understand", () => {
  const refused = docs(['build', '--out', '.'], folderWith({ 'notes.txt': '' }));
  expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining('such as notes.txt')]);
  expect(docs(['bild'])).toMatchObject({ status: 2, stdout: expect.stringContaining('Usage') });
  expect(docs(['--port', 'http'])).toMatchObject({ status: 1, stderr: expect.stringContaining('not "http"') });
});
