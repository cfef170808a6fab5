import { copyFileSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BbmcError } from '@bbmc/native';
import { shipped } from '../shipped-files.js';

/** What a test server's folder holds at the start. */
export interface FolderOptions {
  /** Project folders, single `.ts` or `.js` files, and plugin jars. The default is the project in the working directory. */
  readonly plugins?: readonly (string | URL)[] | undefined;
  /** Files to write first, by their path in the server's folder, such as `plugins/homes/config.yml`. */
  readonly files?: Readonly<Record<string, string | Uint8Array>> | undefined;
  /** A server folder to use and to keep, as for testing a restart. The default is a new one, removed at the stop. */
  readonly folder?: string | undefined;
}

export interface ServerFolder {
  readonly path: string;
  /** What the host is to build. */
  readonly sources: readonly string[];
  release(): void;
}

/** The host's usual limits suit a live server, and would fail good plugins on a busy build machine. */
const patientSettings = 'start-seconds=40\nstop-seconds=20\nwatchdog-seconds=20\n';

export function prepareFolder({ plugins = ['.'], files = {}, folder }: FolderOptions): ServerFolder {
  const paths = plugins.map((path) => (path instanceof URL ? fileURLToPath(path) : resolve(path)));
  const jars = paths.filter((path) => path.endsWith('.jar'));
  const path = folder === undefined ? realpathSync(mkdtempSync(join(tmpdir(), 'bbmc-test-'))) : resolve(folder);
  const release = () => {
    if (folder === undefined) rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  };

  try {
    const settings = existsSync(join(path, 'bbmc.properties')) ? {} : { 'bbmc.properties': patientSettings };
    for (const [name, content] of Object.entries({ ...settings, ...files })) writeFileSync(place(path, name), content);
    for (const jar of jars) {
      if (!existsSync(jar)) throw new BbmcError('PLUGIN_NOT_FOUND', `There is no plugin jar at ${jar}.`);
      copyFileSync(jar, place(path, `plugins/${basename(jar)}`));
    }
  } catch (error) {
    release();
    throw error;
  }
  const sources = [...paths.filter((each) => !jars.includes(each)), shipped('driver/child/bbmc-evaluate.js')];
  return { path, sources, release };
}

/** Makes room for a file in the server's folder. */
function place(folder: string, name: string): string {
  const file = resolve(folder, name);
  const inside = relative(folder, file);
  if (inside === '' || inside.split(sep)[0] === '..' || isAbsolute(inside)) {
    throw new BbmcError('TEST_INPUT', `"${name}" in files is not a path inside the server's folder.`);
  }
  mkdirSync(dirname(file), { recursive: true });
  return file;
}
