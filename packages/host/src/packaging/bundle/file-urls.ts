import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';

const fileUrl =
  /((?:Worker|fork|worldGenerator(?:<[^()]{1,200}>)?)\(\s*)?(new URL\(\s*)(['"`])([^'"`$:\\\n]+)\3(?=\s*,\s*import\.meta\.url\s*,?\s*\))/g;
const isFile = (path: string) => statSync(path, { throwIfNoEntry: false })?.isFile() === true;

/** The files that sources name as `new URL('./file', import.meta.url)`, which must go where the bundle goes. */
export class FileUrls {
  /** Each file's path, by its name beside the bundle. Scripts are bundled, and the others are copied. */
  readonly scripts = new Map<string, string>();
  readonly copies = new Map<string, string>();
  readonly #root: string;

  constructor(root: string) {
    this.#root = root;
  }

  clear(): void {
    this.scripts.clear();
    this.copies.clear();
  }

  /** Notes the files that a source names, and gives the source with their names in the jar. */
  rewrite(source: string, importer: string): string {
    return source.replace(fileUrl, (whole, starter = '', call, _quote, name: string) => {
      const named = resolve(dirname(importer), name);
      // TypeScript sources name each other by the extension that they would have once compiled.
      const file = name.startsWith('/') ? undefined : [named, named.replace(/js$/, 'ts')].find(isFile);
      if (!file) return whole;
      const id = createHash('sha256').update(relative(this.#root, file).replaceAll(sep, '/')).digest('hex').slice(0, 8);
      const isScript = starter !== '' || /\.[cm]?ts$/.test(file);
      const at = isScript ? `script-${id}.mjs` : `files/${id}/${basename(file)}`;
      (isScript ? this.scripts : this.copies).set(at, file);
      return `${starter}${call}"./${at.split('/').map(encodeURIComponent).join('/')}"`;
    });
  }
}
