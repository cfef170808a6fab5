import { createRequire } from 'node:module';

interface ApiNames {
  /** The binary name of each class of the API, by the name that it is exported under. */
  readonly classes: Readonly<Record<string, string>>;
  /** The exported names of the events. */
  readonly events: readonly string[];
}

/** Read at first use, because only a plugin with BlackboxMC's exports needs them. */
export function apiNames(): ApiNames {
  return createRequire(import.meta.url)('#names');
}
