import { readFileSync } from 'node:fs';
import { BbmcError } from '@bbmc/native';
import type { BuildFailure } from 'esbuild';
import { describeMessages, shownPath } from '../bundle/messages.js';
import { checkSettings, isRecord, type Settings } from './settings.js';
import { decodeText } from './text.js';

/** What a plugin takes from its package.json. */
export interface Manifest {
  readonly name?: string | undefined;
  readonly version?: string | undefined;
  readonly description?: string | undefined;
  readonly homepage?: string | undefined;
  readonly main?: string | undefined;
  readonly authors: readonly string[];
  readonly contributors: readonly string[];
  /** The names under `dependencies`. */
  readonly dependencies: readonly string[];
  readonly settings: Settings;
}

/** What a single file takes from the package.json that its packages were installed with. The rest is not its own. */
export function readPackagesOf(file: string): Pick<Manifest, 'dependencies' | 'settings'> {
  let json: { dependencies?: object; bbmc?: { external?: unknown } } | null;
  try {
    json = JSON.parse(decodeText(readFileSync(file), file));
  } catch {
    // The bundler names the mistake, if it needs the file.
    json = null;
  }
  const external = json?.bbmc?.external;
  return {
    dependencies: Object.keys(json?.dependencies ?? {}),
    settings: checkSettings(external === undefined ? {} : { external }, shownPath(file)),
  };
}

export async function readManifest(file: string): Promise<Manifest> {
  const shown = shownPath(file);
  const json = await parse(decodeText(readFileSync(file), shown), file);
  if (!isRecord(json)) throw new BbmcError('PLUGIN_MANIFEST', `${shown} must hold an object.`);
  const text = (key: string) => {
    const value = json[key] ?? '';
    if (typeof value === 'string') return value || undefined;
    throw new BbmcError('PLUGIN_MANIFEST', `${shown}: "${key}" must be a string, and is ${JSON.stringify(value)}.`);
  };
  return {
    name: text('name'),
    version: text('version'),
    description: text('description'),
    homepage: text('homepage'),
    main: text('main'),
    authors: namesOf([json.author, json.authors]),
    contributors: namesOf([json.contributors]),
    dependencies: isRecord(json.dependencies) ? Object.keys(json.dependencies) : [],
    settings: checkSettings(json.bbmc ?? {}, shown),
  };
}

async function parse(text: string, file: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch (error) {
    // JSON.parse does not always say where the mistake is.
    const { transform } = await import('esbuild');
    const located = await transform(text, { loader: 'json', sourcefile: file, logLevel: 'silent' }).then(
      () => `${shownPath(file)} is not JSON: ${(error as Error).message}`,
      (failure: BuildFailure) => describeMessages(failure.errors, '.'),
    );
    throw new BbmcError('PLUGIN_MANIFEST', located);
  }
}

/** npm writes a person as `{ name }` or as `Name <email> (url)`. Players can see the name, so the rest is left out. */
function namesOf(people: unknown[]): string[] {
  return people
    .flat()
    .map((person) => (isRecord(person) ? person.name : person))
    .filter((person) => typeof person === 'string')
    .map((person) => person.replace(/<[^<>@]+@[^<>]+>|\(https?:[^()]+\)/g, '').trim())
    .filter((name) => name !== '');
}
