import { close as closeInspector, url as inspectorUrl, open as openInspector } from 'node:inspector';
import { pathToFileURL } from 'node:url';
import { getHeapStatistics } from 'node:v8';
import type { GeneratedWorld } from '@bbmc/bukkit';
import {
  type GeneratorHost,
  linkAsPlugin,
  loadPart,
  type RunningPlugin,
  runBootstrap,
  startPlugin,
} from '@bbmc/bukkit/internal';
import type { JavaObject } from '@bbmc/general';
import { setClassLoader, toThrown } from '@bbmc/general/internal';
import { EvalSession } from '../eval/session.js';
import type { AllMethodsOf, GeneratorModules, Guest, Log, Script } from '../java-side.js';
import { trackChildProcesses } from './child-processes.js';
import { redirectOutput } from './console.js';
import type { CodePlaces, ErrorText } from './error-text.js';
import { trackExitListeners } from './exit-listeners.js';
import { Faults } from './faults.js';
import { startProfile } from './profile.js';
import { trackSockets } from './sockets.js';

/** What a Worker is told when it starts, before it has a plugin. */
export interface WorkerSetup {
  readonly heapMb: number;
  readonly watchdogSeconds: number;
  readonly profiles: string;
  readonly places: CodePlaces;
}

/** The plugin that it is to run. */
export interface Assignment {
  readonly name: string;
  readonly entry: string;
  readonly folder: string;
  readonly inspect: { readonly host: string; readonly port: number } | undefined;
}

/** `script` has the methods of bbmc.host.guest.Script, which the server thread calls. */
export function createScript(guest: Guest, setup: WorkerSetup, text: ErrorText) {
  let assignment: Assignment;
  let running: RunningPlugin | undefined;
  let stopping = false;
  let exported: Record<string, unknown> = {};
  let session: EvalSession | undefined;
  let setUpGenerator: ((world: GeneratedWorld) => JavaObject) | undefined;
  let stopProfile: (() => string) | undefined;

  const flushOutput = redirectOutput((level, line) => guest.log(level, line));
  const children = trackChildProcesses();
  const closeSockets = trackSockets();
  const faults = new Faults({ ...setup, guest, text, dispose });
  const runExitListeners = trackExitListeners((error) => faults.report(error, 'an exit listener'));

  function dispose(): void {
    stopping = true;
    running?.dispose();
    for (const child of children) child.kill();
    flushOutput();
    faults.flush();
    if (stopProfile) guest.log('INFO', `Wrote ${finishProfile()}`);
    // A Worker does not end while a debugger is attached to it.
    if (assignment.inspect) closeInspector();
  }

  function finishProfile(): string {
    const stop = stopProfile;
    stopProfile = undefined;
    return stop?.() ?? '';
  }

  function openDebugger({ host, port }: NonNullable<Assignment['inspect']>): void {
    openInspector(port, host);
    const url = inspectorUrl();
    if (url) guest.log('INFO', `A debugger can attach at ${url}`);
    else
      guest.log(
        'WARNING',
        `No debugger can attach: ${host}:${port} is in use. Choose another port with --inspect=PORT.`,
      );
  }

  async function importBundle(): Promise<Record<string, unknown>> {
    return exportsOf(await import(pathToFileURL(assignment.entry).href));
  }

  async function load(javaPlugin: JavaObject, modules: GeneratorModules): Promise<void> {
    const { name, folder } = assignment;
    const module = await importBundle();
    if (stopping) return;
    exported = module;
    const generators: GeneratorHost = {
      isPluginsOwn: (object) => modules.isPluginsOwn(object),
      open: (file, { bytes, objects }) => modules.open(folder, file, bytes, objects),
    };
    const report = (error: unknown, where: string) => faults.report(error, where);
    running = startPlugin({ name, javaPlugin, module, folder, generators, report });
    guest.reach('STARTING');
    await running.ready;
    guest.reach('RUNNING');
  }

  function supply(kind: 'generator' | 'biomeProvider', world: string, id: string | null): JavaObject | null | false {
    try {
      return running?.[kind](world, id) ?? null;
    } catch (error) {
      faults.report(error, `the ${kind} supplier for ${world}`);
      return false;
    }
  }

  function evalSession(): EvalSession {
    const log: Log = (level, line) => guest.log(level, line);
    // A plugin that is still being imported has nothing to offer yet.
    if (!running) return new EvalSession({}, log, text);
    session ??= new EvalSession({ ...exported, plugin: running.context() }, log, text);
    return session;
  }

  const script = {
    start(javaPlugin: JavaObject, loader: JavaObject, modules: GeneratorModules): void {
      // Through this loader a plugin sees the server, its libraries and the other plugins.
      setClassLoader(loader);
      linkAsPlugin(javaPlugin);
      if (assignment.inspect) openDebugger(assignment.inspect);
      // Set-up that the disabling aborted has not failed.
      load(javaPlugin, modules).catch((error) => {
        if (stopping) return;
        guest.failedToLoad();
        faults.failedToLoad(error);
      });
    },
    bootstrap(context: JavaObject, loader: JavaObject): void {
      setClassLoader(loader);
      runBootstrap({ context, folder: assignment.folder, load: importBundle }).then(
        () => guest.reach('RUNNING'),
        (error) => faults.failedToLoad(error, 'in its bootstrap'),
      );
    },
    loadGenerator(javaPlugin: JavaObject, loader: JavaObject, bytes: Uint8Array, objects: JavaObject[]): void {
      setClassLoader(loader);
      linkAsPlugin(javaPlugin);
      // Java only lends its arrays.
      const data = { bytes: new Uint8Array(bytes), objects: [...objects] };
      importBundle()
        .then((module) => {
          setUpGenerator = loadPart('generators').loadGenerator(module, data);
          guest.reach('RUNNING');
        })
        .catch((error) => faults.failedToLoad(error, 'in its generator module'));
    },
    setUpGenerator: (name: string, id: string | null, seed: bigint, minHeight: number, maxHeight: number) =>
      setUpGenerator?.({ name, id: id ?? undefined, seed, minHeight, maxHeight }),
    report: (thrown: JavaObject, where: string) => faults.report(toThrown(thrown), where),
    disable(): void {
      stopping = true;
      void Promise.resolve(running?.disable())
        .then(runExitListeners)
        .then(() => guest.reach('STOPPED'));
    },
    dispose,
    hasChildProcesses: () => children.size > 0,
    closeSockets,
    generator: (world: string, id: string | null) => supply('generator', world, id),
    biomeProvider: (world: string, id: string | null) => supply('biomeProvider', world, id),
    evaluate: (snippet: string) => evalSession().run(JSON.parse(snippet)),
    complete: (line: string) => evalSession().complete(line),
    heapBytes: () => getHeapStatistics().used_heap_size,
    startProfile(): void {
      stopProfile = startProfile(assignment.name, setup.profiles);
    },
    stopProfile: finishProfile,
  } satisfies AllMethodsOf<Script>;
  const assign = (given: Assignment) => {
    assignment = given;
  };
  return { script, assign };
}

/** What a CommonJS plugin exports arrives as the default export of its bundle. */
function exportsOf(bundle: Record<string, unknown>): Record<string, unknown> {
  const inner = Object(bundle.default);
  return Object.keys(inner).some((name) => /^(__on__|__extends__|default$|bootstrap$)/.test(name)) ? inner : bundle;
}
