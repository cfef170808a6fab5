import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { decodeText, encodingOf } from '../project/text.js';
import type { FileUrls } from './file-urls.js';
import { shownPath } from './messages.js';

/** Reads the user's own files however they were saved, and notes each in `inputs`. */
export function userSources(inputs: Set<string>, fileUrls?: FileUrls): Plugin {
  return {
    name: 'sources',
    setup(build) {
      build.onLoad({ filter: /\.([cm]?[jt]s|[jt]sx|json|txt)$/, namespace: 'file' }, ({ path }) => {
        if (/[\\/]node_modules[\\/]/.test(path)) return undefined;
        inputs.add(path);
        try {
          const text = decodeText(readFileSync(path), shownPath(path));
          return {
            contents: !fileUrls || /\.(json|txt)$/.test(path) ? text : fileUrls.rewrite(text, path),
            loader: 'default',
          };
        } catch (error) {
          return { errors: [{ text: (error as Error).message }] };
        }
      });
    },
  };
}

/** The project's configuration files that are UTF-16, which esbuild's resolver reads by itself and cannot parse. */
export function wideConfigs(root: string): string[] {
  return ['package.json', 'tsconfig.json'].filter(
    (name) => existsSync(join(root, name)) && encodingOf(readFileSync(join(root, name))) !== 'utf-8',
  );
}

/** Resolves every import as usual, less the resolver's complaints about those files. */
export function ignoringConfigs(names: readonly string[]): Plugin {
  const nested = Symbol('nested');
  return {
    name: 'wide-configs',
    setup(build) {
      build.onResolve({ filter: /./ }, async ({ path, pluginData, importer, kind, resolveDir }) => {
        if (pluginData) return undefined;
        const found = await build.resolve(path, { importer, kind, resolveDir, pluginData: nested });
        if (found.path) return { path: found.path, external: found.external, sideEffects: found.sideEffects };
        // A `require` may be optional, so it is left to fail when it runs.
        if (kind === 'require-call') return { path, external: true };
        return { errors: found.errors.filter((error) => !names.includes(error.location?.file ?? '')) };
      });
    },
  };
}
