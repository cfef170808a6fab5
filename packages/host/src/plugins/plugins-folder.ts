import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Draft } from '@bbmc/bukkit/internal/draft';
import { readPluginJar } from '../packaging/index.js';

const generatedSuffix = '.bbmc-generated.jar';
const generatedName = /(?:~(\d+))?\.bbmc-generated\.jar$/;
/** How long Windows may keep the jars of a process that is ending locked. */
const lockedMs = 30_000;

/** The folder that the server loads plugins from. The jars that the host adds to it are gone when the server ends. */
export class PluginsFolder {
  readonly path: string;
  /** All jars and folders that the server takes plugins from: this one, and those that Paper's options add. */
  readonly places: readonly string[];
  /** Where new versions wait for the next start. */
  readonly updates: string;
  readonly #suffix: string;

  constructor(serverFolder: string, serverArgs: readonly string[]) {
    const option = /(?:^|\0)(?:-P|--?plugins)[=\0]([^\0]+)/.exec(serverArgs.join('\0'));
    this.path = resolve(serverFolder, option?.[1] ?? 'plugins');
    const added = serverArgs
      .join('\0')
      .matchAll(/(?:^|\0)--?add-(?:plugin|extra-plugin-jar|(?:extra-)?plugin-dir)[=\0]([^\0]+)/g);
    this.places = [this.path, ...[...added].map(([, path = '']) => resolve(serverFolder, path))];
    this.updates = join(this.path, 'update');
    // `/restart` starts this process while the last one is ending, and has yet to delete its jars by their names.
    const taken = new Set(this.#generated().map((file) => Number(generatedName.exec(file)?.[1] ?? 1)));
    let run = 1;
    while (taken.has(run)) run++;
    this.#suffix = run === 1 ? generatedSuffix : `~${run}${generatedSuffix}`;
  }

  generatedJar(name: string): string {
    return join(this.path, name + this.#suffix);
  }

  generate(name: string, jar: Uint8Array): void {
    // The server may have the old file open, and must not see it change.
    using draft = new Draft(this.generatedJar(name));
    writeFileSync(draft.path, jar);
    // Windows keeps an open jar locked. The server has read all that it needs from that one.
    draft.finish(() => existsSync(this.generatedJar(name)));
  }

  removeGenerated(): void {
    const deadline = Date.now() + lockedMs;
    for (const file of this.#generated()) {
      while (!tryToRemove(file, deadline)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
    }
  }

  /** The owner's bbmc plugins, by lower-case name, the newest file last. One that cannot be read says so when loaded. */
  async installed(): Promise<Map<string, string>> {
    const found = new Map<string, string>();
    const owners = this.#jars().filter((file) => !file.endsWith(generatedSuffix));
    for (const file of owners.sort((a, b) => statSync(a).mtimeMs - statSync(b).mtimeMs)) {
      const info = await readPluginJar(file).catch(() => undefined);
      if (info) found.set(info.name.toLowerCase(), file);
    }
    return found;
  }

  #generated(): string[] {
    return this.#jars().filter((file) => file.endsWith(generatedSuffix));
  }

  #jars(): string[] {
    const names = existsSync(this.path) ? readdirSync(this.path) : [];
    return names.map((name) => join(this.path, name)).filter((file) => file.endsWith('.jar') && existsSync(file));
  }
}

function tryToRemove(file: string, deadline: number): boolean {
  try {
    rmSync(file, { force: true });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EBUSY') throw error;
    if (Date.now() < deadline) return false;
    // A crash left it, and the JVM that waits for this one has opened it. Once it is empty, no server keeps it open.
    writeFileSync(file, '');
    return true;
  }
}
