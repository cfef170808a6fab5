import type { Project } from '../project/load.js';
import { isRecord } from '../project/settings.js';

/** The oldest version that servers load without their legacy support. The API itself is looked up at run time. */
const defaultApiVersion = '1.13';

export function pluginYml({ name, version, manifest }: Project, mainClass: string, isStandalone: boolean): string {
  const { settings } = manifest;
  const fields = {
    name,
    version,
    main: mainClass,
    'api-version': settings.apiVersion ?? defaultApiVersion,
    description: manifest.description,
    website: manifest.homepage,
    authors: manifest.authors,
    contributors: manifest.contributors,
    prefix: settings.prefix,
    load: settings.load,
    depend: settings.depend,
    softdepend: settings.softdepend,
    loadbefore: settings.loadbefore,
    provides: settings.provides,
    libraries: settings.libraries,
    'folia-supported': settings.foliaSupported ?? true,
    'paper-plugin-loader': isStandalone ? 'bbmc.entry.PaperLoader' : undefined,
    commands: settings.commands,
    permissions: settings.permissions,
  };
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0))
    .map(([key, value]) => `${key}:${yaml(value, '  ')}\n`)
    .join('');
}

function yaml(value: unknown, indent: string): string {
  if (!isRecord(value) || Object.keys(value).length === 0) return ` ${quoted(value)}`;
  return Object.entries(value)
    .map(([key, inner]) => `\n${indent}${quoted(key)}:${yaml(inner, `${indent}  `)}`)
    .join('');
}

/** JSON in plain ASCII is YAML that every parser reads alike: no word becomes a boolean, and no character a break. */
function quoted(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
