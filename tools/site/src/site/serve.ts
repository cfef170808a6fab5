import { once } from 'node:events';
import { type FSWatcher, rmSync, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { createServer } from 'vitepress';
import { SiteError } from '../errors.js';
import { type Manual, problemsOf } from '../manual.js';
import type { Files } from '../pages/files.js';
import { stagingFolder } from './build.js';
import type { Place } from './place.js';
import { type Staged, stage } from './stage.js';

export interface Served {
  url: string;
  close(): Promise<void>;
}

/** Serves on loopback, on the first free port from 5173 unless one is named, and follows changes to the pages. */
export async function serveSite(manual: Manual, place: Place, port: number | undefined): Promise<Served> {
  const folder = stagingFolder();
  let staged: Staged | undefined;
  function show(current: Manual): void {
    staged = stage(folder, current, place, staged);
    for (const problem of problemsOf(current)) console.error(problem);
  }
  show(manual);

  async function listen(on: number | undefined) {
    const started = await createServer(folder, { host: '127.0.0.1', port: on, strictPort: on !== undefined }, restart);
    return started.listen().catch(async (cause: Error) => {
      await started.close();
      throw new SiteError(`The manual cannot be served: ${cause.message}. Give --port another.`, { cause });
    });
  }
  let restarting = Promise.resolve();
  let closed = false;
  /** VitePress asks for this when the navigation has changed, which may happen again before it is done. */
  function restart(): Promise<void> {
    restarting = restarting
      .then(async () => {
        if (closed) return;
        await shut(server);
        server = await listen(Number(new URL(url).port));
      })
      .catch((error: Error) => console.error(error.message));
    return restarting;
  }
  const unstage = () => rmSync(folder, { recursive: true, force: true });
  let server = await listen(port).catch((error: Error) => {
    unstage();
    throw error;
  });
  const url: string = server.resolvedUrls?.local[0] ?? '';

  const unwatch = watchPages(manual.files, () => show({ ...manual, written: manual.files.pages() }));
  return {
    url,
    async close() {
      closed = true;
      unwatch();
      await restarting;
      await shut(server);
      unstage();
    },
  };
}

/** Waits only for the port, since Vite's `close` never ends if a request waits for the bundling that it cancels. */
async function shut(server: Awaited<ReturnType<typeof createServer>>): Promise<void> {
  const freed = server.httpServer?.listening ? once(server.httpServer, 'close') : undefined;
  await Promise.race([server.close(), freed]);
}

/** Watches folders one by one, since a recursive watch on Linux loses a file that an editor saves by renaming. */
function watchPages(files: Files, changed: () => void): () => void {
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  function stop(): void {
    clearTimeout(timer);
    for (const watcher of watchers) watcher.close();
  }
  function start(): void {
    const folders = new Set(['.', ...files.under('docs').map((file) => dirname(file))]);
    watchers = [...folders].map((folder) => watch(join(files.root, folder), soon).on('error', soon));
  }
  function soon(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      try {
        stop();
        start();
        changed();
      } catch (error) {
        console.error((error as Error).message);
      }
    }, 100);
  }
  start();
  return stop;
}
