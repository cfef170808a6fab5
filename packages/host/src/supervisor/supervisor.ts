import { url as inspectorUrl } from 'node:inspector';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { implement, importClass } from '@bbmc/general';
import { runtimeLoader, setClassLoader } from '@bbmc/general/internal';
import { explainsItself } from '@bbmc/native/internal';
import { evalCompiler } from '../eval/compiler.js';
import {
  type AllMethodsOf,
  door,
  type EventClasses,
  type Host,
  type HostClassName,
  hostClass,
  type Supervisor as JavaSupervisor,
  type Log,
  type Preparation,
} from '../java-side.js';
import type { InspectAddress } from '../launch/inspect.js';
import type { Settings } from '../launch/settings.js';
import type { Catalog } from '../plugins/catalog.js';
import { suppliedPackages } from '../plugins/supplied-packages.js';
import { hostFolder, shippedFile } from '../shipped-files.js';
import { WorkerPool } from './worker-pool.js';

interface SupervisorOptions {
  readonly settings: Settings;
  readonly folder: string;
  /** Where the command was typed. */
  readonly startFolder: string;
  readonly inspect: InspectAddress | undefined;
  readonly watch: boolean;
}

/** The host's work on Node's main thread: it gives the server thread each plugin's code and a Worker to run it in. */
export class Supervisor {
  readonly host: Host;
  readonly #catalog: Catalog;
  readonly #pool: WorkerPool;
  readonly #inspect: InspectAddress | undefined;
  /** For each plugin, in the order of their first loading, the end of the work on its files. */
  readonly #queues = new Map<string, Promise<void>>();
  /** For each Worker, its plugin and the folder that its code is in. */
  readonly #users = new Map<number, { readonly name: string; readonly folder: string }>();
  /** For each plugin, the folder of its newest code, whose resources are read even while it is disabled. */
  readonly #newest = new Map<string, string>();

  constructor(catalog: Catalog, { settings, folder, startFolder, inspect, watch }: SupervisorOptions) {
    this.#catalog = catalog;
    this.#inspect = inspect;
    const entrance = door();
    this.host = this.#startHost(settings);
    entrance.host = this.host;
    if (settings.eval === 'true') this.host.allowEval(evalCompiler());

    const { log: toStandardError } = catalog;
    const log: Log = (level, text) => this.host.log(level, text) || toStandardError(level, text);
    catalog.log = log;
    process.on('uncaughtException', (error) => log('SEVERE', `This is a bug in bbmc: ${error?.stack ?? error}`));
    const { plugins } = catalog;
    if (this.host.bootstraps().expect(plugins.places, plugins.updates)) catalog.installCompanion();
    catalog.generatedJars().forEach(deleteOnExit);

    const setup = {
      heapMb: settings['plugin-heap-mb'],
      watchdogSeconds: settings['watchdog-seconds'],
      profiles: join(folder, 'profiles'),
      places: { hidden: [hostFolder, ...suppliedPackages().values()].flatMap(builtFolders), roots: [startFolder] },
    };
    this.#pool = new WorkerPool(setup, (id, problem) => {
      const name = this.#users.get(id)?.name;
      this.#users.delete(id);
      this.host.exited(id, problem);
      if (name)
        this.#inTurn(
          name,
          () => this.#prune(name),
          (problem) => log('WARNING', `${name}: ${problem}`),
        );
    });
    if (watch) catalog.watch((name) => this.#prepare(name, '', this.host.reloadWhenReady(name)));
  }

  #startHost(settings: Settings): Host {
    const hostJar = new (importClass('java.net.URL'))(pathToFileURL(shippedFile('java/host.jar')).href);
    setClassLoader(new (importClass('java.net.URLClassLoader'))([hostJar], runtimeLoader() as never));
    // The server thread calls these, and must not be kept while they work.
    const requests = implement(
      'bbmc.host.plugins.Supervisor' satisfies HostClassName,
      {
        prepare: (name: string, jar: string, result: Preparation) =>
          void setImmediate(() => this.#prepare(name, jar, result)),
        prepareGenerator: (name: string, folder: string, entry: string, result: Preparation) =>
          void setImmediate(() => this.#prepareGenerator(name, folder, entry, result)),
        find: (name: string, result: Preparation) => void setImmediate(() => this.#find(name, result)),
        defineEvents: (plugin: EventClasses, result: Preparation) =>
          void setImmediate(() => defineEvents(plugin, result)),
        terminate: (worker: number) => this.#pool.terminate(worker),
      } satisfies AllMethodsOf<JavaSupervisor>,
    );
    const millis = (of: 'watchdog' | 'start' | 'stop' | 'bootstrap') => Math.round(settings[`${of}-seconds`] * 1000);
    const debugging = this.#inspect !== undefined || inspectorUrl() !== undefined;
    const limits = [millis('watchdog'), millis('start'), millis('stop'), millis('bootstrap')] as const;
    const mostIsolates = Math.ceil(settings['generator-isolates']) || availableParallelism();
    return new (hostClass('bbmc.host.Host'))(requests, ...limits, mostIsolates, debugging);
  }

  #prepare(name: string, lastJar: string, result: Preparation): void {
    const work = async () => {
      const { jar, entry, folder, version } = await this.#catalog.newestCode(name, lastJar);
      const worker = await this.#pool.assign({ name, entry, folder, inspect: this.#inspectAddressOf(name) });
      this.#users.set(worker, { name, folder });
      this.#newest.set(name, folder);
      result.succeed(worker, jar, folder, version);
      await this.#prune(name);
    };
    this.#inTurn(name, work, (problem) => result.fail(problem));
  }

  /** It does not wait its turn, since chunks wait for it. Another Worker keeps the folder meanwhile. */
  #prepareGenerator(name: string, folder: string, entry: string, result: Preparation): void {
    this.#pool.assign({ name, entry, folder, inspect: undefined }).then(
      (worker) => {
        this.#users.set(worker, { name, folder });
        result.succeed(worker, '', folder, '');
      },
      (error) => result.fail(explain(error)),
    );
  }

  #prune(name: string): Promise<void> {
    const inUse = [...this.#users.values()].map(({ folder }) => folder);
    return this.#catalog.prune(name, [...inUse, ...this.#newest.values()]);
  }

  #inTurn(name: string, work: () => Promise<void>, fail: (problem: string) => void): void {
    const before = this.#queues.get(name) ?? Promise.resolve();
    this.#queues.set(
      name,
      before.then(work).catch((error) => fail(explain(error))),
    );
  }

  #find(name: string, result: Preparation): void {
    this.#catalog.find(name).then(
      (jar) => {
        this.#catalog.generatedJars().forEach(deleteOnExit);
        result.succeed(0, jar, '', '');
      },
      (error) => result.fail(explain(error)),
    );
  }

  #inspectAddressOf(name: string): Required<InspectAddress> | undefined {
    if (!this.#inspect) return undefined;
    const { host = '127.0.0.1', port = 9229 } = this.#inspect;
    return { host, port: port && port + [...this.#queues.keys()].indexOf(name) };
  }
}

async function defineEvents(plugin: EventClasses, result: Preparation): Promise<void> {
  try {
    // Few servers need the parser.
    await (await import('../events/define-early.js')).defineEarly(plugin);
    result.succeed(0, '', '', '');
  } catch (error) {
    result.fail(explain(error as Error));
  }
}

function builtFolders(packageFolder: string): string[] {
  return [join(packageFolder, 'dist'), join(packageFolder, 'generated')];
}

function deleteOnExit(file: string): void {
  new (importClass('java.io.File'))(file).deleteOnExit();
}

function explain(error: unknown): string {
  return explainsItself(error) ? error.message : `This is a bug in bbmc: ${(error as Error).stack}`;
}
