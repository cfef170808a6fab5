import type { Plugin } from 'esbuild';

/** Leaves `@bbmc/*` to the host, whose copy is the one that is joined to the server. */
export const hostPackages: Plugin = {
  name: 'host-packages',
  setup(build) {
    // The host supplies them to `import` only, so a `require` gets a module that imports.
    build.onResolve({ filter: /^@bbmc\// }, ({ path, kind }) =>
      kind === 'require-call' ? { path, namespace: 'host' } : { path, external: true },
    );
    build.onLoad({ filter: /./, namespace: 'host' }, ({ path }) => ({
      contents: `import * as all from ${JSON.stringify(path)}; module.exports = all;`,
    }));
  },
};
