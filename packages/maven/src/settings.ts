import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { MavenError } from './errors.js';

/** What `mvn` would take from this machine, before it reads any file. */
export interface MavenSetup {
  readonly userSettings: string;
  readonly globalSettings: string | undefined;
  /** Each as `NAME=VALUE`. */
  readonly properties: readonly string[];
  readonly offline: boolean;
}

export function mavenSetup(): MavenSetup {
  const { MAVEN_OPTS = '', MAVEN_ARGS = '' } = process.env;
  // mvn's own script splits them so, with no regard for quotes.
  const words = `${MAVEN_OPTS} ${MAVEN_ARGS}`.split(/\s+/);
  const file = (...flags: string[]) => {
    const at = words.findIndex((word) => flags.includes(word.replace(/=.*/, '')));
    if (at < 0) return undefined;
    const path = resolve(/=(.*)/.exec(words[at] ?? '')?.[1] ?? words[at + 1] ?? '');
    if (existsSync(path)) return path;
    throw new MavenError('MAVEN_SETTINGS', `MAVEN_ARGS names the settings ${path}, which do not exist. Correct it.`);
  };
  return {
    userSettings: file('-s', '--settings') ?? join(homedir(), '.m2', 'settings.xml'),
    globalSettings: file('-gs', '--global-settings') ?? installedSettings(),
    properties: words.filter((word) => /^-D./.test(word)).map((word) => word.slice(2)),
    offline: words.includes('-o') || words.includes('--offline'),
  };
}

/** Those of Maven's installation, if there is one. */
function installedSettings(): string | undefined {
  const { MAVEN_HOME, M2_HOME, PATH = '' } = process.env;
  const command = PATH.split(delimiter)
    .map((folder) => join(folder, 'mvn'))
    .find((file) => existsSync(file));
  return [MAVEN_HOME, M2_HOME, command && dirname(dirname(realpathSync(command)))]
    .flatMap((home) => (home ? [join(home, 'conf', 'settings.xml')] : []))
    .find((file) => existsSync(file));
}
