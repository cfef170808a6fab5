import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { startJvm } from '@bbmc/general';
import { findJdk } from '@bbmc/native';
import { hostClass } from '../java-side.js';
import { Catalog } from '../plugins/catalog.js';
import { shippedFile } from '../shipped-files.js';
import { Supervisor } from '../supervisor/supervisor.js';
import { checkJavaFinds } from './file-names.js';
import type { InspectAddress } from './inspect.js';
import { optionsFromEnvironment } from './java-arguments.js';
import { readServerJar, type ServerJar } from './server-jar.js';
import { readSettings, type Settings } from './settings.js';
import { handleSignals } from './signals.js';
import { handOverStandardStreams } from './standard-streams.js';

/** Which server `runServer` starts, and with which plugins. */
export interface RunServerOptions {
  /** A server's jar, as for `java -jar`, or a main class and its class path. */
  readonly launch: { readonly jar: string } | { readonly mainClass: string; readonly classpath: readonly string[] };
  /** The Java to use. By default one is looked for. */
  readonly javaHome?: string | undefined;
  /** The oldest Java that will do. A jar says that itself. */
  readonly minJava?: number | undefined;
  /** Options for Java, such as `-Xmx2G`. */
  readonly jvmOptions?: readonly string[] | undefined;
  /** The server's own arguments. */
  readonly args?: readonly string[] | undefined;
  /** The server's folder, which becomes the working directory. */
  readonly folder?: string | undefined;
  /** Projects, single files or built jars to load, beside the server's own plugins. */
  readonly sources?: readonly string[] | undefined;
  /** Reloads a source or a script when it is saved. */
  readonly watch?: boolean | undefined;
  /** Lets a debugger attach to each plugin. The default address is 127.0.0.1:9229. */
  readonly inspect?: boolean | InspectAddress | undefined;
}

/**
 * Runs a Bukkit server in this process, which ends with the server and with its exit code. The promise is rejected
 * if the server cannot be started, and otherwise never settles.
 */
export async function runServer(options: RunServerOptions): Promise<never> {
  return runPlanned(planServer(options));
}

interface Plan {
  readonly options: RunServerOptions;
  readonly folder: string;
  readonly classpath: readonly string[];
  readonly mainClass: string;
  readonly agentJar: string | null;
  readonly javaHome: string;
  readonly jvmOptions: readonly string[];
  readonly settings: Settings;
}

/** Checks all that can be checked with no JVM, and changes nothing. */
export function planServer(options: RunServerOptions): Plan {
  const { launch, args = [] } = options;
  const folder = resolve(options.folder ?? '.');
  const classpath = ('jar' in launch ? [launch.jar] : launch.classpath).map((entry) => resolve(entry));
  const server: ServerJar =
    'jar' in launch
      ? readServerJar(launch.jar)
      : { mainClass: launch.mainClass, jvmOptions: [], hasAgent: false, minJava: 0 };
  const agentJar = (server.hasAgent && classpath[0]) || null;
  const jdk = findJdk({ home: options.javaHome, minVersion: Math.max(options.minJava ?? 0, server.minJava) });
  const jvmOptions = [
    `-Dsun.java.command=${['jar' in launch ? launch.jar : server.mainClass, ...args].join(' ')}`,
    ...(agentJar ? ['--add-exports=java.instrument/sun.instrument=ALL-UNNAMED'] : []),
    ...server.jvmOptions,
    ...optionsFromEnvironment(),
    ...(options.jvmOptions ?? []),
  ];
  const settings = readSettings(folder, jvmOptions);
  const { mainClass } = server;
  return { options, folder, classpath, mainClass, agentJar, javaHome: jdk.home, jvmOptions, settings };
}

/** What a process that takes a JVM's place has to carry on with. */
interface Inheritance {
  readonly ignoredSignals?: readonly string[];
  readonly beforeMain?: () => void;
}

export async function runPlanned(plan: Plan, { ignoredSignals = [], beforeMain }: Inheritance = {}): Promise<never> {
  const { options, folder, classpath, mainClass, agentJar, javaHome, jvmOptions, settings } = plan;
  const { args = [], sources = [], inspect = false } = options;
  const startFolder = process.cwd();

  handOverStandardStreams();
  const catalog = new Catalog(folder, args, settings['scripts-folder']);
  try {
    await catalog.addSources(sources);
    mkdirSync(folder, { recursive: true });
    await catalog.install();
    // A JVM reads its working directory once.
    process.chdir(folder);
    startJvm({ classpath: [...classpath, shippedFile('java/door.jar')], options: jvmOptions, javaHome });
    checkJavaFinds([catalog.plugins.path, shippedFile('java/host.jar')]);
  } catch (error) {
    await catalog.abandon();
    throw error;
  }

  const supervisor = new Supervisor(catalog, {
    settings,
    folder,
    startFolder,
    inspect: inspect === true ? {} : inspect || undefined,
    watch: options.watch ?? false,
  });
  handleSignals(supervisor.host, ignoredSignals);
  beforeMain?.();
  hostClass('bbmc.host.server.ServerMain').start(mainClass, args, agentJar);
  // Only the JVM ends the process.
  setInterval(() => {}, 2 ** 30);
  return new Promise(() => {});
}
