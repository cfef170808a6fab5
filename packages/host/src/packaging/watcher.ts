import { existsSync, type FSWatcher, statSync, watch } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { isLitter } from './project/files.js';

/** What a build depended on. */
export interface Dependencies {
  readonly startedAt: number;
  readonly files: ReadonlySet<string>;
  /** Folders in which every file matters. */
  readonly folders: ReadonlySet<string>;
  /** Folders in which a new source file or folder might mend a failed build. */
  readonly searched: ReadonlySet<string>;
}

/** An editor's save is often several writes, and "save all" is several files. */
const quietMs = 10;

/** Watches folders and not files, because many editors save by putting a new file in place of the old one. */
export class Watcher {
  readonly #watchers = new Map<string, { watcher: FSWatcher; inode: number }>();
  readonly #onChange: () => void;
  #dependencies: Dependencies | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  follow(dependencies: Dependencies): void {
    this.#dependencies = dependencies;
    const { startedAt, files, folders, searched } = dependencies;
    const wanted = new Set([...[...files].map((file) => dirname(file)), ...folders, ...searched]);
    for (const [folder, { watcher, inode }] of this.#watchers) {
      if (wanted.has(folder) && statsOf(folder)?.ino === inode) continue;
      watcher.close();
      this.#watchers.delete(folder);
    }
    for (const folder of wanted) this.#open(folder);

    // A save between the start of the build and now may have had no watcher to see it.
    const times = [...files, ...folders].map((path) => statsOf(path)?.mtimeMs ?? 0);
    if (times.some((time) => time > startedAt + 1 && time <= Date.now() + 1)) this.#changed();
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const { watcher } of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
  }

  #open(folder: string): void {
    const inode = statsOf(folder)?.ino;
    if (inode === undefined || this.#watchers.has(folder)) return;
    const watcher = watch(folder, (_, name) => {
      if (name === null || this.#matters(folder, name)) this.#changed();
    });
    // Windows reports the removal of a watched folder as an error.
    watcher.on('error', () => this.#changed());
    this.#watchers.set(folder, { watcher, inode });
  }

  #matters(folder: string, name: string): boolean {
    if (!this.#dependencies || isLitter(name)) return false;
    const { files, folders, searched } = this.#dependencies;
    const path = join(folder, name);
    if (files.has(path) || folders.has(folder)) return true;
    if (!searched.has(folder) || name.startsWith('.')) return false;
    return /^\.([cm]?[jt]s|[jt]sx|json|txt|node)$/.test(extname(name)) || statsOf(path)?.isDirectory() === true;
  }

  #changed(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#onChange, quietMs);
  }
}

function statsOf(path: string) {
  return existsSync(path) ? statSync(path, { throwIfNoEntry: false }) : undefined;
}

/** Keeps what the latest build depended on, for a watch that may begin before it or after. */
export class LatestDependencies {
  #dependencies: Dependencies | undefined;
  #watcher: Watcher | undefined;

  set(dependencies: Dependencies): void {
    this.#dependencies = dependencies;
    this.#watcher?.follow(dependencies);
  }

  watch(onChange: () => void): void {
    this.unwatch();
    this.#watcher = new Watcher(onChange);
    if (this.#dependencies) this.#watcher.follow(this.#dependencies);
  }

  unwatch(): void {
    this.#watcher?.close();
    this.#watcher = undefined;
  }
}
