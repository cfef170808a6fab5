import { watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { createServer } from 'vitepress';
import { SiteError } from '../errors.js';
import { type Manual, problemsOf } from '../manual.js';
import { stagingFolder } from './build.js';
import type { Place } from './place.js';
import { stage } from './stage.js';

/** Serves on loopback, on the first free port from 5173 unless one is named, and follows changes to the pages. */
export async function serveSite(manual: Manual, place: Place, port: number | undefined): Promise<void> {
  const folder = stagingFolder();
  let staged = stage(folder, manual, place);
  for (const problem of problemsOf(manual)) console.error(problem);

  const options = { host: '127.0.0.1', port, strictPort: port !== undefined };
  async function start(): Promise<string | undefined> {
    // VitePress asks for a new server when the navigation has changed.
    const server = await createServer(folder, options, async () => {
      await server.close();
      await start();
    });
    await server.listen().catch(async (cause: Error) => {
      await server.close();
      throw new SiteError(`The manual cannot be served: ${cause.message}. Give --port another.`, { cause });
    });
    const url = server.resolvedUrls?.local[0];
    if (url) options.port = Number(new URL(url).port);
    return url;
  }
  const url = await start();

  const { files } = manual;
  function restage(): void {
    try {
      const changed = { ...manual, written: files.pages() };
      staged = stage(folder, changed, place, staged);
      for (const problem of problemsOf(changed)) console.error(problem);
    } catch (error) {
      console.error((error as Error).message);
    }
    watchFolders();
  }
  // Folders one by one, since a recursive watch on Linux loses a file that an editor saves by renaming.
  const watched = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  function watchFolders(): void {
    for (const each of ['.', ...files.under('docs').map((file) => dirname(file))]) {
      if (watched.has(each)) continue;
      watched.add(each);
      watch(join(files.root, each), () => {
        clearTimeout(timer);
        timer = setTimeout(restage, 100);
      }).on('error', () => watched.delete(each));
    }
  }
  watchFolders();
  console.log(`The manual is at ${url} and follows changes to docs/. Ctrl+C stops it.`);
}
