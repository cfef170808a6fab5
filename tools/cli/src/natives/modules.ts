// Loads the modules of `--natives`, which may be TypeScript on a Node that cannot run it.
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { BuildError, commonJsNames, userSources } from '@bbmc/host/internal';
import { BbmcError } from '@bbmc/native';
import { type BuildFailure, build, type Plugin, stop } from 'esbuild';

/** The user's own files as one ES module, which can be loaded from anywhere. */
export async function compileModule(file: string): Promise<string> {
  const path = resolve(file);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new BbmcError('FILE_NOT_FOUND', `There is no file ${file}. "bbmc natives CLASS" writes one to start from.`);
  }
  const url = pathToFileURL(path).href;
  const [folder, filename] = [JSON.stringify(dirname(path)), JSON.stringify(path)];
  try {
    const { outputFiles } = await build({
      absWorkingDir: dirname(path),
      entryPoints: [path],
      write: false,
      bundle: true,
      format: 'esm',
      platform: 'node',
      target: `node${process.versions.node}`,
      conditions: [],
      sourcemap: 'inline',
      sourceRoot: new URL('.', url).href,
      banner: { js: commonJsNames.replace('import.meta.url', () => JSON.stringify(url)) },
      define: {
        'import.meta.url': JSON.stringify(url),
        'import.meta.dirname': folder,
        'import.meta.filename': filename,
        __dirname: folder,
        __filename: filename,
      },
      logLevel: 'silent',
      plugins: [packagesInPlace, userSources(new Set())],
    });
    return outputFiles[0]?.text ?? '';
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    throw errors ? new BuildError(errors, dirname(path)) : error;
  } finally {
    await stop();
  }
}

export async function loadModule(file: string, code: string): Promise<object> {
  const folder = mkdtempSync(join(tmpdir(), 'bbmc-natives-'));
  try {
    writeFileSync(join(folder, 'module.mjs'), code);
    process.setSourceMapsEnabled(true);
    return await import(pathToFileURL(join(folder, 'module.mjs')).href);
  } catch (cause) {
    const stack = inspect(cause).replace(/\n {4}at .*\(?node:internal\/[\s\S]*/, '');
    throw new BbmcError('NATIVES_MODULE', `${file} threw while it was loading.\n${stack}`, { cause });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Packages are not bundled, since they may hold addons or read their own files. */
const packagesInPlace: Plugin = {
  name: 'packages-in-place',
  setup(esbuild) {
    esbuild.onResolve({ filter: /^[^./]/ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
      if (pluginData || kind === 'entry-point' || isBuiltin(path)) return undefined;
      // A second copy of the bridge would not be joined to the one that runs the program.
      const own = path.startsWith('@bbmc/') ? ownPackage(path) : undefined;
      const found = own ?? (await esbuild.resolve(path, { kind, importer, resolveDir, pluginData: true })).path;
      if (!own && !/[\\/]node_modules[\\/].*\.[cm]?js$/.test(found)) return undefined;
      return { path: kind === 'require-call' ? found : pathToFileURL(found).href, external: true };
    });
  },
};

function ownPackage(specifier: string): string | undefined {
  try {
    return createRequire(import.meta.url).resolve(specifier);
  } catch {
    return undefined;
  }
}
