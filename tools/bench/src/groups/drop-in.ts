import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { simulatedServer } from '@bbmc/testing/internal';
import { atMost, type Row, ratio, type Table, valueAt } from '../measure/results.js';
import { timed, timeRows } from '../measure/stopwatch.js';
import { emptyFolder, inCache, inRepository } from '../setup/folders.js';
import { runTool } from '../setup/tool.js';
import { smallPlugin } from '../workloads/small-plugin.js';
import type { Group } from './group.js';

const RUN = 'bbmc run';
const JAR = 'java, with bbmc.jar';
const BUILT = 'a built plugin';
const SCRIPT = 'a script';
/** Each takes seconds. */
const ROUNDS = 5;

/** The sandbox from its start until it has enabled one plugin and, its input being at an end, stopped. */
export const dropIn: Group = async ({ jdk }) => {
  const top = emptyFolder(inCache('drop-in'));
  const bbmc = inRepository('tools/cli/bin/bbmc.js');
  const { mainClass, classpath } = await simulatedServer('sandbox');
  const libraries = classpath.map((jar) => `\n  ${pathToFileURL(jar).href}`).join('');
  writeFileSync(join(top, 'manifest.txt'), `Main-Class: ${mainClass}\nClass-Path: .${libraries}\n`);
  writeFileSync(join(top, 'small.ts'), smallPlugin('small'));
  runTool(join(dirname(jdk.java), 'jar'), ['cfm', 'server.jar', 'manifest.txt'], top);
  runTool(process.execPath, [bbmc, 'drop-in'], top);
  runTool(process.execPath, [bbmc, 'build', 'small.ts', '--out', 'small.jar'], top);

  function sampler(name: string, files: string[], program: string, args: string[]) {
    const folder = join(top, name);
    mkdirSync(folder);
    for (const file of files) cpSync(join(top, file), join(folder, file.endsWith('.ts') ? 'scripts' : 'plugins', file));
    writeFileSync(join(folder, 'bbmc.properties'), `node=${process.execPath}\n`);
    const env = { JAVA_HOME: jdk.home, NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined };
    return () =>
      timed(() => {
        const log = runTool(program, [...args, join(top, 'server.jar')], folder, env);
        if (!log.includes('small is running')) throw new Error(`The plugin did not start in ${folder}:\n${log}`);
      });
  }
  const measure = (column: string, plugin: string) =>
    timeRows(column, ROUNDS, {
      [RUN]: sampler(`run-${plugin}`, [plugin], process.execPath, [bbmc, 'run']),
      [JAR]: sampler(`java-${plugin}`, [plugin, 'bbmc.jar'], jdk.java, ['-jar']),
    });

  const [built, script] = [await measure(BUILT, 'small.jar'), await measure(SCRIPT, 'small.ts')];
  const rows = built.map((row, at): Row => ({ ...row, cells: { ...row.cells, ...script[at]?.cells } }));
  const table: Table = { title: 'Starting the sandbox', columns: [BUILT, SCRIPT], rows };
  const limits = table.columns.map((column) =>
    atMost(`bbmc.jar with ${column}`, ratio(valueAt(table, JAR, column), valueAt(table, RUN, column)), 2, '× bbmc run'),
  );
  return { tables: [table], limits };
};
