// The contestants that run as a plugin. Each has a sandbox server of its own, with the same driver plugin on it.
import { copyFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packJar } from '@bbmc/build/jdk';
import type { RunServerOptions } from '@bbmc/host';
import type { Jdk } from '@bbmc/native';
import { asmJar, runtimeJar } from '@bbmc/native/internal';
import { simulatedServer } from '@bbmc/testing/internal';
import { withHelpers } from '../measure/ways.js';
import { emptyFolder, inCache, prepared, shipped } from '../setup/folders.js';
import { classesOf, fixtureClasses, JVM_OPTIONS } from '../setup/java.js';
import { ENGINES, type EngineName, type InJvm, installed } from '../setup/peers.js';
import { type Contestant, Name } from './contestant.js';
import { engineProperties, startOn } from './launch.js';
import type { Session } from './session.js';

export interface ServerOptions {
  /** Without it, the server ticks only when a workload has it do so. */
  readonly realTicks?: boolean;
  readonly jvmOptions?: readonly string[];
  /** How many plugins run the contestant's code, each in an engine of its own. The default is 1. */
  readonly copies?: number;
  /** The script uses bbmc's Java helpers, which `usesHelpers` tells it. `inTwoWays` makes tables of such a race. */
  readonly helpers?: boolean;
}

export interface HostOptions extends ServerOptions {
  readonly name?: string;
  readonly variant?: 'echo';
  /** More plugins, as the text of each by the name of its file. */
  readonly plugins?: Readonly<Record<string, string>>;
  readonly watch?: boolean;
}

/** bbmc's Java classes, which every engine may call. */
const HELPERS = [fileURLToPath(new URL('bbmc-bukkit.jar', import.meta.resolve('@bbmc/bukkit'))), runtimeJar, asmJar];

export function serverFolder(contestantName: string): string {
  return inCache('servers', contestantName.replace(/\W+/g, '-'));
}

export function hosted(jdk: Jdk, options: HostOptions = {}): Contestant {
  const { name = nameFor(Name.bbmc, options), variant, plugins = {}, watch, copies = 1 } = options;
  async function start(): Promise<Session> {
    const { folder, mainClass, classpath, args, jvmOptions } = await newServer(name, options);
    const own = Array.from({ length: copies }, (_, i) => `contestant${i}.js`);
    for (const file of own) copyFileSync(shipped('dist/programs/plugin.js'), join(folder, file));
    for (const [file, text] of Object.entries(plugins)) writeFileSync(join(folder, file), text);
    const sources = [...own, ...Object.keys(plugins)];
    const run: RunServerOptions = {
      launch: { mainClass, classpath },
      javaHome: jdk.home,
      jvmOptions,
      args,
      sources,
      watch,
    };
    return startOn(jdk, {
      command: process.execPath,
      args: [shipped('dist/programs/host.js'), JSON.stringify(run)],
      cwd: folder,
      env: { BENCH_VARIANT: variant },
    });
  }
  return { name, start, warmUp: 2 };
}

export function enginePlugin(jdk: Jdk, engine: EngineName, options: ServerOptions = {}): Contestant {
  const { warmUp, stalls } = ENGINES[engine];
  const name = nameFor(Name[engine], options);
  const start = () => withoutNode(jdk, name, installed(engine, jdk), options);
  return { name, other: Name[engine], warmUp, stalls, start };
}

export function javaPlugin(jdk: Jdk, options: ServerOptions = {}): Contestant {
  const name = nameFor(Name.java, options);
  const start = () => withoutNode(jdk, name, { className: 'bbmc.bench.driver.JavaPluginCode' }, options);
  return { name, start };
}

/** bbmc and those engines, each once with the same script and once with the helpers, and then plain Java. */
export function bothWays(jdk: Jdk, engines: readonly EngineName[], options: ServerOptions = {}): Contestant[] {
  const all = (way: ServerOptions) => [hosted(jdk, way), ...engines.map((engine) => enginePlugin(jdk, engine, way))];
  return [...all(options), ...all({ ...options, helpers: true }), javaPlugin(jdk, options)];
}

function nameFor(name: string, { helpers }: ServerOptions): string {
  return helpers ? withHelpers(name) : name;
}

async function withoutNode(jdk: Jdk, name: string, engine: InJvm, options: ServerOptions) {
  const { className, jars = [], options: engineOptions = [] } = engine;
  const { folder, mainClass, classpath, args, jvmOptions } = await newServer(name, options);
  const properties = [...engineProperties(className), '-Dbench.server=true', `-Dbench.engines=${options.copies ?? 1}`];
  const java = [...jvmOptions, ...engineOptions, ...properties];
  const path = [...jars, ...HELPERS, ...classpath].join(delimiter);
  return startOn(jdk, { command: jdk.java, args: [...java, '-cp', path, mainClass, ...args], cwd: folder });
}

async function newServer(name: string, { realTicks, helpers = false, jvmOptions = [] }: ServerOptions) {
  const server = await simulatedServer('sandbox', { ticks: realTicks ? 'real' : 'manual' });
  const classpath = [...server.classpath, fixtureClasses()];
  const folder = emptyFolder(serverFolder(name));
  mkdirSync(join(folder, 'plugins'));
  copyFileSync(driverJar(classpath), join(folder, 'plugins', 'driver.jar'));
  return { ...server, folder, classpath, jvmOptions: [...JVM_OPTIONS, `-Dbench.helpers=${helpers}`, ...jvmOptions] };
}

function driverJar(classpath: string[]): string {
  const classes = classesOf('driver', [...classpath, runtimeJar, asmJar]);
  const folder = prepared('driver', { sources: [classes] }, (out) => {
    const contents = join(out, 'contents');
    cpSync(classes, contents, { recursive: true });
    const description = 'name: Driver\nversion: 1\nmain: bbmc.bench.driver.Driver\ncommands:\n  bench: {}\n';
    writeFileSync(join(contents, 'plugin.yml'), description);
    packJar({ classes: contents, jar: join(out, 'driver.jar') });
  });
  return join(folder, 'driver.jar');
}
