import { BbmcError } from '@bbmc/native';

/** What package.json may hold under `"bbmc"`. */
export interface Settings {
  readonly name?: string;
  readonly main?: string;
  readonly external?: readonly string[];
  readonly apiVersion?: string;
  readonly load?: 'STARTUP' | 'POSTWORLD';
  readonly prefix?: string;
  readonly depend?: readonly string[];
  readonly softdepend?: readonly string[];
  readonly loadbefore?: readonly string[];
  readonly provides?: readonly string[];
  readonly libraries?: readonly string[];
  readonly foliaSupported?: boolean;
  readonly permissions?: Readonly<Record<string, object>>;
  readonly commands?: Readonly<Record<string, object>>;
}

type Shape = readonly [expected: string, fits: (value: unknown) => boolean];

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isText = (value: unknown) => typeof value === 'string' && value !== '';

const text: Shape = ['a string', isText];
const list: Shape = ['a list of strings', (value) => Array.isArray(value) && value.every(isText)];
const table: Shape = ['an object of objects', (value) => isRecord(value) && Object.values(value).every(isRecord)];

const shapes: Record<keyof Settings, Shape> = {
  name: text,
  main: text,
  external: list,
  apiVersion: ['a string such as "1.21"', (value) => typeof value === 'string' && /^\d+(\.\d+){1,2}$/.test(value)],
  load: ['"STARTUP" or "POSTWORLD"', (value) => value === 'STARTUP' || value === 'POSTWORLD'],
  prefix: text,
  depend: list,
  softdepend: list,
  loadbefore: list,
  provides: list,
  libraries: list,
  foliaSupported: ['true or false', (value) => typeof value === 'boolean'],
  permissions: table,
  commands: table,
};

/** Checks every setting, because a slip in one would otherwise show only on a server, if at all. */
export function checkSettings(settings: unknown, file: string): Settings {
  const refuse = (problem: string) => new BbmcError('PLUGIN_MANIFEST', `${file}: ${problem}`);
  if (!isRecord(settings)) throw refuse(`"bbmc" must be an object, and is ${JSON.stringify(settings)}.`);
  for (const [key, value] of Object.entries(settings)) {
    if (!Object.hasOwn(shapes, key)) {
      throw refuse(`"bbmc" has no setting ${JSON.stringify(key)}. It has: ${Object.keys(shapes).join(', ')}.`);
    }
    const [expected, fits] = shapes[key as keyof Settings];
    if (!fits(value)) throw refuse(`"bbmc.${key}" must be ${expected}, and is ${JSON.stringify(value)}.`);
  }
  return settings;
}
