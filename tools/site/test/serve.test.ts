import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { placeOf } from '../src/site/place.js';
import { serveSite } from '../src/site/serve.js';
import { manualWith } from './repository.js';

test('the site is served on loopback, and follows an edit and a new page', async () => {
  const manual = manualWith({ 'docs/guide/a.md': '# A\n\nFirst words', 'docs/reference/README.md': '# Reference' });
  const site = await serveSite(manual, placeOf({}), undefined);
  onTestFinished(site.close);
  const get = async (path: string) => (await fetch(site.url + path)).text();
  const patiently = { timeout: 60_000, interval: 250 };

  expect(site.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await get('guide/a.md?import')).toContain('First words');
  writeFileSync(join(manual.files.root, 'docs/guide/a.md'), '# A\n\nSecond thoughts');
  await expect.poll(() => get('guide/a.md?import'), patiently).toContain('Second thoughts');
  writeFileSync(join(manual.files.root, 'docs/guide/b.md'), '# Newcomer');
  await expect.poll(() => get('@siteData'), patiently).toContain('Newcomer');
  await expect(serveSite(manual, placeOf({}), Number(new URL(site.url).port))).rejects.toThrow('already in use');
});

test("the site closes while a browser waits for Vue, which is bundled at the site's start", async () => {
  const manual = manualWith({ 'docs/guide/a.md': '# A', 'docs/reference/README.md': '# Reference' });
  const site = await serveSite(manual, placeOf({}), undefined);
  const page = await (await fetch(`${site.url}guide/a.md?import`)).text();
  const vue = /"([^"]*\/deps\/vue\.js[^"]*)"/.exec(page)[1];
  const waiting = fetch(new URL(vue, site.url)).catch(() => {});

  await site.close();

  await waiting;
  await expect(fetch(site.url)).rejects.toThrow('fetch failed');
});
