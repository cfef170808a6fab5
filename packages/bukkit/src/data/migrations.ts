import { PluginDefinitionError, PluginFileError } from '../errors.js';
import { deepFreeze, toJson } from './json.js';
import { withoutMarks } from './marks.js';

/** Takes an entry's value as the version before stored it. Give `old` the type that it had. */
type Migration<T> = (old: never, key: string) => T;

/** The options of `plugin.store`. */
export interface StoreOptions<T> {
  /**
   * One function for each time that the shape of the values has changed, the oldest first. Each entry goes once through
   * those that its file has not had. Only ever add to the end.
   */
  migrations?: readonly [] | readonly [...Migration<unknown>[], Migration<T>];
}

export type Migrations = readonly Migration<unknown>[];

export function checkedMigrations(migrations: Migrations = []): Migrations {
  if (Array.isArray(migrations) && migrations.every((step) => typeof step === 'function')) return migrations;
  throw new PluginDefinitionError("A store's migrations are an array of functions: [(old) => ({ ...old, more: 0 })].");
}

/** Brings a value with marks from a version to the newest. */
export function migrated(file: string, migrations: Migrations, version: number, key: string, stored: unknown): unknown {
  let value = stored;
  for (const [i, step] of migrations.entries()) {
    if (i < version) continue;
    try {
      value = JSON.parse(toJson(step(deepFreeze(withoutMarks(value, key)) as never, key), key));
    } catch (cause) {
      const text = `Migration ${i + 1} failed on the entry ${JSON.stringify(key)}: ${(cause as Error)?.message ?? cause}`;
      throw new PluginFileError(file, [{ text }], { cause });
    }
  }
  return value;
}
