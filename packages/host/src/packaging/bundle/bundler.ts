import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BbmcError } from '@bbmc/native';
import type { BuildContext, BuildFailure, BuildOptions, Message } from 'esbuild';
import { codeFolder, entryName, linksName } from '../jar/format.js';
import { NativeDependencies } from '../native/dependencies.js';
import type { Project } from '../project/load.js';
import { decodeText } from '../project/text.js';
import { FileUrls } from './file-urls.js';
import { hostPackages } from './host-packages.js';
import { LoadsByName } from './loads-by-name.js';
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
  /** The paths of files that the code refers to, by their names in the jar. */
  readonly copies: Map<string, string>;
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
  return JSON.stringify([
    root,
    entry,
    manifest.settings.external,
    manifest.dependencies,
    wideTsconfig(root),
    wideConfigs(root),
  ]);
}

/** A bundler keeps what it has parsed, so that later runs handle only the files that changed. */
export async function createBundler({ root, entry, manifest }: Project, dev: boolean): Promise<Bundler> {
  const inputs = new Set<string>();
  const natives = new NativeDependencies(root, manifest.settings.external ?? [], dev);
  const fileUrls = new FileUrls(root);
  const loadsByName = new LoadsByName(root, manifest);
  const wide = wideConfigs(root);
  const tsconfigRaw = wideTsconfig(root);
  // Loaded late, because a server that has only finished jars never needs it.
  const { build, context } = await import('esbuild');
  const options = {
    absWorkingDir: root,
    allowOverwrite: true,
    write: false,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    // Chooses among a package's exports as Node does, without the "module" condition of bundlers.
    conditions: [],
    sourcemap: 'linked',
    metafile: true,
    banner: { js: commonJsNames },
    define: { __dirname: 'import.meta.dirname', __filename: 'import.meta.filename' },
    logLevel: 'silent',
    ...(tsconfigRaw && { tsconfigRaw }),
    plugins: [
      hostPackages,
      natives.plugin,
      userSources(inputs, fileUrls),
      ...(wide.length ? [ignoringConfigs(wide)] : []),
    ],
  } satisfies BuildOptions;
  // The output is never written. Its place makes the source map's paths relative to the project.
  const optionsFor = (source: string, name: string) => ({
    ...options,
    entryPoints: [source],
    outfile: join(root, name),
  });
  const main = optionsFor(entry, entryName);
  let incremental: BuildContext<typeof main> | undefined;
  let hasRun = false;

  // esbuild's process may print a stack if ours ends while a context is open, so only a second run opens one.
  async function bundleMain() {
    if (hasRun) incremental ??= await context(main);
    hasRun = true;
    return incremental ? incremental.rebuild() : build(main);
  }

  async function run(): Promise<Bundle> {
    for (const seen of [inputs, natives, fileUrls]) seen.clear();
    const fail = (failure: Partial<BuildFailure>): never => {
      throw failure.errors ? new BuildError(failure.errors, root) : failure;
    };
    const results = [await bundleMain().catch(fail)];
    // A script may name further ones, which the map's iterator reaches too.
    for (const [name, source] of fileUrls.scripts) results.push(await build(optionsFor(source, name)).catch(fail));

    const files = new Map<string, Uint8Array>();
    for (const file of results.flatMap(({ outputFiles }) => outputFiles)) {
      const contents = dev && file.path.endsWith('.map') ? withRealPaths(file.text, root) : file.contents;
      files.set(`${codeFolder}/${basename(file.path)}`, contents);
    }
    const links = natives.links();
    if (Object.keys(links).length > 0) files.set(linksName, Buffer.from(JSON.stringify(links)));
    for (const file of fileUrls.copies.values()) inputs.add(file);
    const copies = new Map([...fileUrls.copies].map(([name, file]) => [`${codeFolder}/${name}`, file]));
    const warnings = results.flatMap((result) => result.warnings).map((warning) => describeMessages([warning], root));
    const broken = loadsByName.warnings(
      results.map(({ metafile }) => metafile),
      fileUrls.copies.values(),
      (name) => natives.imports(name),
    );
    const missing = natives.missing().map((name) => `"bbmc.external" names ${name}, which is not installed.`);
    return { files, copies, warnings: [...new Set([...warnings, ...broken, ...missing])] };
  }
  return { inputs, natives, run, dispose: async () => incremental?.dispose() };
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
