import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { toNamespacedPath } from 'node:path';
import { UnsupportedRuntimeError } from './errors.js';
import { requireOwnFiles, shippedFile } from './shipped-files.js';

/**
 * One Node environment's link to the JVM. Nothing here checks its arguments: a handle must be live and hold an object
 * of the kind that the function expects. A `letter` is the character code of a primitive's descriptor.
 */
export interface NativeRealm {
  /** The memory in which arguments and results cross. */
  readonly frame: ArrayBuffer;
  readonly jniVersion: number;
  /** Has Java run the call that is in the frame. */
  readonly call: () => void;
  /** The same, with the isolate's lock given up meanwhile. */
  readonly callReleasing: () => void;

  /** Remembers a handle's wrapper, weakly. */
  readonly track: (handle: number, wrapper: object) => void;
  readonly lookup: (handle: number) => object | undefined;
  readonly forget: (handle: number) => void;
  /** Forgets the wrappers that were collected, and gives their handles. */
  readonly sweep: () => Int32Array;

  /** The `new` functions give a temporary handle, which whoever reads it frees. */
  readonly newString: (text: string) => number;
  readonly newArray: (letter: number, elements: ArrayBufferView) => number;
  readonly newDirectBuffer: (bytes: Uint8Array) => number;
  readonly takeString: (handle: number) => string;
  readonly readRegion: (letter: number, into: ArrayBufferView, handle: number, start: number, take: boolean) => void;
  readonly writeRegion: (letter: number, from: ArrayBufferView, handle: number, start: number, take: boolean) => void;
  readonly viewDirectBuffer: (handle: number) => ArrayBuffer;

  /** Whether waiting to be woken by Java keeps the event loop alive. */
  readonly keepAlive: (alive: boolean) => void;
  /** Parks this thread at the end of this turn of its loop, until Java releases it. */
  readonly park: () => void;
  /** Sets the interrupt handler, once. */
  readonly supervise: (handler: (outOfHeap: boolean, inCallback: boolean) => boolean) => void;
}

export interface Addon {
  /** The `napi_env` of this copy of the addon. */
  readonly env: object;
  readonly missingSymbols: readonly string[];
  /** Gives false if another thread was first. */
  start(library: string, options: readonly string[], runtimeJars: readonly string[], stackSize: number): boolean;
  isRunning(): boolean;
  /** Has the process end with this code when Java exits with 0. */
  overrideExitCode(code: number): void;
  /** Keeps other addons from aborting the process as this Worker ends. See addon/teardown.h. */
  guardTeardown(stranded: Int32Array): () => void;
  /** Gives the system what the C library has kept of freed memory, for the whole process. */
  returnFreeMemory(): void;
  /** Unlike a handler that does nothing, this passes to the processes that Java starts. */
  ignoreSignal(signal: number): void;
  /** Returns only on failure, with `errno`. See addon/exec.h. */
  replaceProcess(words: string): number;
  /**
   * `dispatch` runs the callback that is in the frame, and `onWake` runs on the event loop when Java asks. `follow` runs
   * before the event loop does, if another thread has had the turn. `scopes` comes from `secondEnv`.
   */
  openRealm(dispatch: () => void, onWake: () => void, follow: () => void, scopes: object): NativeRealm;
}

let loaded: Addon | undefined;

export function loadAddon(): Addon {
  if (loaded) return loaded;
  requireNode();
  const path = addonPath();
  const addon: Addon = createRequire(path)(path);
  if (addon.missingSymbols.length > 0) {
    throw new UnsupportedRuntimeError(
      `This Node (${process.version}) does not export ${addon.missingSymbols.join(', ')}, which Java threads need to ` +
        'run JavaScript. Use an official build of Node 20 to 26.',
    );
  }
  // V8 aborts when it collects WebAssembly code while a thread has stepped out of the isolate, and fetch uses some.
  process.getBuiltinModule('node:v8').setFlagsFromString('--no-wasm-code-gc');
  loaded = addon;
  return addon;
}

/** Bun and Deno load addons, and say that they are some version of Node. */
function requireNode(): void {
  const { bun, deno } = process.versions;
  const runtime = bun ? `Bun ${bun}` : deno && `Deno ${deno}`;
  if (!runtime) return;
  throw new UnsupportedRuntimeError(
    `bbmc does not run on ${runtime}: Java's threads enter JavaScript through parts of Node.js that it does not have. ` +
      'Run this program with node, version 20.19 or newer.',
  );
}

/** Each load of an addon gets a `napi_env` of its own. addon/away.h says why a realm needs two. */
export function secondEnv(): object {
  const copy = { exports: {} as Addon };
  process.dlopen(copy, toNamespacedPath(addonPath()));
  return copy.exports.env;
}

let found: string | undefined;

/** The binary that was built here, else that of this platform's package. */
export function addonPath(): string {
  // Telling glibc from musl takes a whole diagnostic report.
  found ??= findAddon();
  return found;
}

function findAddon(): string {
  requireOwnFiles();
  const platform = `${process.platform}-${process.arch}`;
  const built = shippedFile(`../prebuilds/${platform}/bbmc.node`);
  if (existsSync(built)) return built;
  const name = `@bbmc/native-${platform}${usesMusl() ? '-musl' : ''}`;
  try {
    return createRequire(import.meta.url).resolve(name);
  } catch (cause) {
    throw new UnsupportedRuntimeError(
      `bbmc has no binary for this machine: ${name} is not installed. There are binaries for Linux (x64, arm64), ` +
        'macOS (x64, arm64) and Windows (x64). On one of those, install again without omitting optional dependencies.',
      { cause },
    );
  }
}

function usesMusl(): boolean {
  if (process.platform !== 'linux') return false;
  const report = process.report.getReport() as { header: { glibcVersionRuntime?: string } };
  return report.header.glibcVersionRuntime === undefined;
}
