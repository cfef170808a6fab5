import { pathToFileURL } from 'node:url';

const moduleOf = (source: string) => `data:text/javascript,${encodeURIComponent(source)}`;
const linked = 'linked';

/**
 * Compiles a bundle and resolves its imports without running any of it, so that a mistake is found while the old
 * version is still running. Modules are all linked before the first one runs, and here the first one throws.
 */
export async function link(entry: string): Promise<void> {
  // An Error, because Node 26 prints where any other thrown value came from.
  const imports = [moduleOf(`throw new Error('${linked}');`), pathToFileURL(entry).href];
  await import(moduleOf(imports.map((url) => `import ${JSON.stringify(url)};`).join(''))).catch((thrown) => {
    if (thrown?.message !== linked) throw thrown;
  });
}
