import { join, resolve } from 'node:path';
import type { ConfigFile } from '../config/file.js';
import type { ConfigSchema } from '../config/schema.js';
import type { StoreOptions } from '../data/migrations.js';
import type { FileStore } from '../data/store.js';
import { PluginDefinitionError } from '../errors.js';
import { loadPart } from '../parts/load.js';
import type { Lifetime } from './lifetime.js';

/** The files in a plugin's data folder. */
export class PluginFiles {
  readonly #life: Lifetime;
  readonly #stores = new Map<string, FileStore<unknown>>();

  /** The folder that the running version's jar is unpacked in. */
  readonly resources: string;

  constructor(life: Lifetime, resources: string) {
    this.resources = resources;
    this.#life = life;
  }

  get folder(): string {
    return resolve(this.#life.plugin.getDataFolder().getAbsolutePath());
  }

  config<T>(schema: ConfigSchema, name: string): ConfigFile<T> {
    const { plugin } = this.#life;
    const { ConfigFile } = loadPart('config');
    return new ConfigFile(join(this.folder, checkedName(name)), schema, {
      warn: (text) => plugin.getLogger().warning(text),
      template() {
        const stream = plugin.getResource(name);
        try {
          return stream ? new Uint8Array(stream.readAllBytes()) : undefined;
        } finally {
          stream?.close();
        }
      },
    });
  }

  store<T>(name: string, options?: StoreOptions<T>): FileStore<T> {
    const { checkedMigrations, FileStore, storeSurroundings } = loadPart('data');
    const migrations = checkedMigrations(options?.migrations);
    // On Windows and macOS, names that differ only in case are one file.
    const key = checkedName(name).toLowerCase();
    if (!this.#stores.has(key)) {
      const life = this.#life;
      life.assertRunning('open stores');
      const file = join(this.folder, `${key}.json`);
      const store = new FileStore(file, storeSurroundings(life.plugin, file), migrations);
      life.own(() => store.close());
      this.#stores.set(key, store);
    }
    const store = this.#stores.get(key) as FileStore<T>;
    if (options?.migrations && migrations.length !== store.version) {
      throw new PluginDefinitionError(
        `The store ${name} is open already. Give its migrations where it is first opened.`,
      );
    }
    return store;
  }

  closeStores(): void {
    for (const [name, store] of this.#stores) this.#life.guard(`saving ${name}`, () => store.close())();
  }
}

function checkedName(name: string): string {
  if (/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*(\/[\p{L}\p{N}_][\p{L}\p{N}_.-]*)*$/u.test(name)) return name;
  throw new PluginDefinitionError(
    `${JSON.stringify(name)} cannot name a file of the plugin: use letters, digits, _ . and -, with / between folders.`,
  );
}
