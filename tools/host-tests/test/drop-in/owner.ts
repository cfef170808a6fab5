import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { jdkHome } from '@bbmc/build/jdk';
import { mavenJars } from '@bbmc/build/maven';
import { simulatedServer } from '@bbmc/testing/internal';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { bin, folderWith, startBbmc } from '../../../cli/test/run-bbmc.js';
import { consoleOf, plugin } from '../console.js';
import { fixtureJar, pluginJar } from '../jars.js';

const written = new Map<string, Uint8Array>();

/** What the real command writes, given these arguments and then a file's name. */
export function jarFrom(...args: string[]): Uint8Array {
  if (!written.has(`${args}`)) {
    const folder = mkdtempSync(join(tmpdir(), 'bbmc-'));
    execFileSync(process.execPath, [bin, ...args, 'made.jar'], { cwd: folder });
    written.set(`${args}`, readFileSync(join(folder, 'made.jar')));
    rmSync(folder, { recursive: true });
  }
  return written.get(`${args}`)!;
}

export const dropIn = (...flags: string[]) => jarFrom('drop-in', ...flags, '--out');

/** The jar, with its account of itself edited. */
export function withAbout(jar: Uint8Array, edit: (text: string) => string): Uint8Array {
  const files = unzipSync(jar);
  const name = 'bbmc/runtime/about.properties';
  return zipSync({ ...files, [name]: strToU8(edit(strFromU8(files[name]))) }, { level: 0 });
}

const log4j = `<Configuration shutdownHook="disable"><Appenders>
  <RollingRandomAccessFile name="File" fileName="logs/latest.log" filePattern="logs/%i.log.gz">
    <PatternLayout pattern="%msg%n"/><OnStartupTriggeringPolicy/>
  </RollingRandomAccessFile><Async name="Async"><AppenderRef ref="File"/></Async></Appenders>
  <Loggers><Root level="info"><AppenderRef ref="Async"/></Root></Loggers></Configuration>`;

/** The sandbox behind a real server's first steps, packed as Paper is. */
async function serverJar(): Promise<Uint8Array> {
  const { classpath } = await simulatedServer('sandbox');
  const libraries = mavenJars(['org.apache.logging.log4j:log4j-core:2.24.1']);
  const list = ['Prelude', 'paper.jar', ...libraries, ...classpath].join('\n');
  return fixtureJar(['clip', 'prelude'], { 'server.txt': list, 'log4j2.xml': log4j }, 'Main-Class: Clip\n');
}

export const guardSource = plugin(`
  plugin.on(BlockBreakEvent, (event) => event.setCancelled(true));
  plugin.command('where', () => console.log('node is', process.execPath, 'and host', process.argv[1]));`);

let guard: Promise<Uint8Array> | undefined;

/** A server's folder with bbmc.jar and a plugin that cancels every break. A file that is undefined is left out. */
export async function serverFolder(files: Record<string, string | Uint8Array | undefined> = {}): Promise<string> {
  guard ??= pluginJar({ name: 'guard', version: '1.0.0' }, guardSource);
  const all = {
    'paper.jar': await serverJar(),
    'plugins/bbmc.jar': dropIn(),
    'plugins/guard.jar': await guard,
    'bbmc.properties': `node=${process.execPath}`,
    ...files,
  };
  return folderWith(Object.fromEntries(Object.entries(all).filter(([, content]) => content !== undefined)) as never);
}

interface Start {
  /** All that follows `java`. */
  args?: string[];
  home?: string;
  env?: NodeJS.ProcessEnv;
  /** A command that runs `java`, such as nohup. */
  through?: string[];
}

const outside = ['NODE_PATH', 'JAVA_HOME', 'http_proxy', 'https_proxy', 'no_proxy'].flatMap((name) => [
  name,
  name.toUpperCase(),
]);

/** Plain `java`, with nothing on PATH. Unless a test names a mirror, it may download nothing. */
export function java(cwd: string, { args = ['-jar', 'paper.jar'], home = jdkHome(), env, through = [] }: Start = {}) {
  const offline = /node-mirror/.test(readFileSync(join(cwd, 'bbmc.properties'), 'utf8'))
    ? []
    : ['-Dbbmc.node-download=false'];
  const [program, script, ...rest] = [
    ...through,
    join(home, 'bin', 'java'),
    '-XX:TieredStopAtLevel=1',
    ...offline,
    ...args,
  ];
  const clean = { ...Object.fromEntries(outside.map((name) => [name, undefined])), PATH: join(cwd, 'bin') };
  return consoleOf(startBbmc(rest, { cwd, program, script, env: { ...clean, LC_ALL: 'C.UTF-8', ...env } }));
}

export const breakBlock = ['sim join Steve', 'sim break Steve 0 64 0'];

/** Runs a server that has to start without bbmc, and gives the two lines that say why. */
export async function refusal(cwd: string, start?: Start): Promise<string> {
  const server = java(cwd, start);
  server.child.stdin.end(`${breakBlock.join('\n')}\n`);
  const { code, output } = await server.ended;
  const lines =
    /without bbmc, because (.*\n.*)\n(?:.*\n)*.*needs bbmc, which could not start(?:.*\n)*.*is now AIR/.exec(output);
  if (code !== 0 || !lines) throw new Error(`The server did not run without bbmc (${code}):\n${output}`);
  return lines[1];
}
