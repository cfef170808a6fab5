import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vitepress';
import { cache } from '../folders.js';
import type { Manual } from '../manual.js';
import { replaceSite } from './output.js';
import type { Place } from './place.js';
import { stage } from './stage.js';

/** A folder to stage in, which lasts as long as this process. */
export function stagingFolder(): string {
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'site-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

export async function buildSite(manual: Manual, place: Place, out: string): Promise<void> {
  const folder = stagingFolder();
  stage(folder, manual, place);
  await build(folder);
  replaceSite(join(folder, '.vitepress', 'dist'), out);
}
