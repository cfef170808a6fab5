import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readPluginJar } from '../packaging/index.js';

const generatedSuffix = '.bbmc-generated.jar';

/** The folder that the server loads plugins from. The jars that the host adds to it are gone when the server ends. */
export class PluginsFolder {
  readonly path: string;

  constructor(serverFolder: string, serverArgs: readonly string[]) {
    const option = /(?:^|\0)(?:-P|--?plugins)[=\0]([^\0]+)/.exec(serverArgs.join('\0'));
    this.path = resolve(serverFolder, option?.[1] ?? 'plugins');
  }

  generatedJar(name: string): string {
    return join(this.path, name + generatedSuffix);
  }

  generate(name: string, jar: Uint8Array): void {
    mkdirSync(this.path, { recursive: true });
    // The server may have the old file open, and must not see it change.
    const draft = `${this.generatedJar(name)}.new`;
    writeFileSync(draft, jar);
    try {
      renameSync(draft, this.generatedJar(name));
    } catch (error) {
      rmSync(draft);
      // Windows keeps an open jar locked. The server has read all that it needs from that one.
      if (!existsSync(this.generatedJar(name))) throw error;
    }
  }

  removeGenerated(): void {
    for (const file of this.#jars()) if (file.endsWith(generatedSuffix)) rmSync(file, { force: true });
  }

  /** The owner's bbmc plugins, by lower-case name, the newest file last. One that cannot be read says so when loaded. */
  async installed(): Promise<Map<string, string>> {
    const found = new Map<string, string>();
    for (const file of this.#jars().sort((a, b) => statSync(a).mtimeMs - statSync(b).mtimeMs)) {
      const info = file.endsWith(generatedSuffix) ? undefined : await readPluginJar(file).catch(() => undefined);
      if (info) found.set(info.name.toLowerCase(), file);
    }
    return found;
  }

  #jars(): string[] {
    const names = existsSync(this.path) ? readdirSync(this.path) : [];
    return names.map((name) => join(this.path, name)).filter((file) => file.endsWith('.jar') && existsSync(file));
  }
}
