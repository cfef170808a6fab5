import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ServerProcess } from './server-process.js';
import { bbmc, java, serverJar } from './settings.js';

/** Puts bbmc.jar into the folder's plugins, and starts plain `java` with no Node and no bbmc to be found. */
export function startWithDropIn(folder: string, ...flags: string[]) {
  bbmc('drop-in', ...flags, '--out', join(folder, 'plugins', 'bbmc.jar'));
  const node = flags.includes('--with-node') ? '' : process.execPath;
  writeFileSync(join(folder, 'bbmc.properties'), `node-download=false\nnode=${node}\n`);
  const { JAVA_TOOL_OPTIONS, SystemRoot } = process.env;
  const env = { JAVA_TOOL_OPTIONS, SystemRoot, HOME: folder, PATH: join(folder, 'nothing') };
  return new ServerProcess(folder, [java, '-jar', serverJar, 'nogui'], env);
}
