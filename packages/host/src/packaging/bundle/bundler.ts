import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BbmcError } from '@bbmc/native';
import type { BuildFailure, Message } from 'esbuild';
import { codeFolder, entryName } from '../jar/format.js';
import { NativeDependencies } from '../native/dependencies.js';
import type { Project } from '../project/load.js';
import { decodeText } from '../project/text.js';
import { hostPackages } from './host-packages.js';
import { describeMessages } from './messages.js';
import { ignoringConfigs, userSources, wideConfigs } from './sources.js';

/** What CommonJS code expects to find. esbuild renames a `require` of the user's own, so none clashes. */
export const commonJsNames = [
  'import { createRequire as __bbmcCreateRequire } from "node:module";',
  'const require = __bbmcCreateRequire(import.meta.url), __bbmcRequire = require;',
].join(' ');

export interface Bundle {
  /** By their names in the jar. */
  readonly files: Map<string, Uint8Array>;
  readonly warnings: string[];
}

export interface Bundler {
  /** The user's files that the last run read, whether or not it succeeded. */
  readonly inputs: ReadonlySet<string>;
  readonly natives: NativeDependencies;
  run(): Promise<Bundle>;
  dispose(): Promise<void>;
}

/** What a bundler is made from. A project for which this has changed needs a new one. */
export function bundlerKey({ root, entry, manifest }: Project): string {
  return JSON.stringify([root, entry, manifest.settings.external, wideTsconfig(root), wideConfigs(root)]);
}

/** A bundler keeps what it has parsed, so each run after the first handles only the files that changed. */
export async function createBundler({ root, entry, manifest }: Project, dev: boolean): Promise<Bundler> {
  const inputs = new Set<string>();
  const natives = new NativeDependencies(root, manifest.settings.external ?? [], dev);
  const wide = wideConfigs(root);
  const tsconfigRaw = wideTsconfig(root);
  // Loaded late, because a server that has only finished jars never needs it.
  const { context } = await import('esbuild');
  const esbuild = await context({
    absWorkingDir: root,
    entryPoints: [entry],
    // Never written. It makes the source map's paths relative to the project.
    outfile: join(root, entryName),
    allowOverwrite: true,
    write: false,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    // Chooses among a package's exports as Node does, without the "module" condition of bundlers.
    conditions: [],
    sourcemap: 'linked',
    banner: { js: commonJsNames },
    define: { __dirname: 'import.meta.dirname', __filename: 'import.meta.filename' },
    logLevel: 'silent',
    ...(tsconfigRaw && { tsconfigRaw }),
    plugins: [hostPackages, natives.plugin, userSources(inputs), ...(wide.length ? [ignoringConfigs(wide)] : [])],
  });

  async function run(): Promise<Bundle> {
    inputs.clear();
    const { outputFiles, warnings } = await esbuild.rebuild().catch((failure: Partial<BuildFailure>) => {
      throw failure.errors ? new BuildError(failure.errors, root) : failure;
    });
    const files = new Map<string, Uint8Array>();
    for (const file of outputFiles) {
      const contents = dev && file.path.endsWith('.map') ? withRealPaths(file.text, root) : file.contents;
      files.set(`${codeFolder}/${basename(file.path)}`, contents);
    }
    return { files, warnings: warnings.map((warning) => describeMessages([warning], root)) };
  }
  return { inputs, natives, run, dispose: () => esbuild.dispose() };
}

/** The sources do not compile. */
export class BuildError extends BbmcError {
  /** Whether a file that does not exist yet could mend it. */
  readonly unresolved: boolean;

  constructor(errors: readonly Message[], root: string) {
    super('PLUGIN_BUILD', describeMessages(errors, root));
    this.unresolved = errors.some(({ text }) => text.startsWith('Could not resolve'));
  }
}

function wideTsconfig(root: string): string | undefined {
  const file = join(root, 'tsconfig.json');
  return wideConfigs(root).includes('tsconfig.json') ? decodeText(readFileSync(file), file) : undefined;
}

/** Stacks and debuggers then name the files in the editor, wherever the jar is unpacked. */
function withRealPaths(text: string, root: string): Uint8Array {
  const map: { sources: string[] } = JSON.parse(text);
  const base = pathToFileURL(join(root, entryName));
  return Buffer.from(JSON.stringify({ ...map, sources: map.sources.map((source) => new URL(source, base).href) }));
}
