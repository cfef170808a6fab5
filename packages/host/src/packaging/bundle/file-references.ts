import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

// These are found in the text, because the bundler shows no syntax tree. What keeps false alarms rare is that the path
// must exist.

const quoted = String.raw`(?:'[^'\n]*'|"[^"\n]*"|\x60[^\x60$\n]*\x60)`;
const ownFile = String.raw`(?:__filename|import\.meta\.(?:url|filename))`;
const ownFolder = String.raw`__dirname|import\.meta\.dirname`;
const everywhere = (pattern: string) => new RegExp(pattern, 'g');

/** As in `const here = dirname(fileURLToPath(import.meta.url));` */
const folderVariable = everywhere(
  String.raw`\b(?:const|let|var) (\w+) ?=[^;,\n]{0,200}(?:${ownFolder}|dirname\([\w.(]*${ownFile}\)+)[;\n]`,
);
const startsItself = new RegExp(String.raw`\b(?:Worker|fork)\(\s*(?:new URL\(\s*)?${ownFile}`);

/** Each captures the parts of a path that starts from the source's folder. */
function pathPatterns(source: string, isUsers: boolean): RegExp[] {
  const names = Array.from(source.matchAll(folderVariable), ([, name]) => name);
  const folder = String.raw`\b(?:${[ownFolder, ...names].join('|')})(?:\$?\d+)?`;
  return [
    String.raw`${folder}\s*((?:[,+]\s*${quoted}\s*)+)`,
    String.raw`\$\{${folder}\}(/[^\x60$\n]*)`,
    String.raw`\b(?:require|import\.meta)\.resolve\(\s*((?=.\.)${quoted})`,
    // The build follows the URLs in the user's own files, who may give a worker or a transport a bare './name.js'.
    isUsers
      ? String.raw`(?:\b(?:Worker|fork)\(|\b(?:target|filename):)\s*((?=.\.[^\n]{0,200}[jt]s['"\x60])${quoted})`
      : String.raw`\bnew URL\(\s*(${quoted})\s*,\s*import\.meta\.url`,
  ].map(everywhere);
}

export interface FileReference {
  /** The file or folder that the source would reach if it were not bundled. */
  readonly path: string;
  readonly line: number;
}

/** The first place where a source reaches a file beside itself, in a way that the build does not follow. */
export function findFileReference(source: string, file: string, isUsers: boolean): FileReference | undefined {
  if (!isUsers && !/__(dir|file)name|import\.meta|require\.resolve/.test(source)) return undefined;
  const at = (index: number, path: string) => {
    const lines = source.slice(0, index).split('\n');
    const isComment = /^\s*(\/\/|\/?\*)/.test(lines.at(-1) ?? '');
    // Many packages try to read their own version, and do without it.
    const isOptional = basename(path) === 'package.json' && /\btry\b/.test(lines.slice(-3).join());
    return isComment || isOptional ? undefined : { path, line: lines.length };
  };
  for (const pattern of pathPatterns(source, isUsers)) {
    for (const { 1: named = '', index } of source.matchAll(pattern)) {
      const parts = named.match(everywhere(quoted))?.map((part) => part.slice(1, -1)) ?? [named];
      // A folder above the source says nothing of what is read there.
      if (!/[^./\\]/.test(parts.join(''))) continue;
      const path = join(dirname(file), ...parts);
      const found = [path, `${path}.js`, path.replace(/js$/, 'ts')].find((each) => existsSync(each));
      const reference = found && at(index, found);
      if (reference) return reference;
    }
  }
  const index = source.search(startsItself);
  return index < 0 ? undefined : at(index, file);
}
