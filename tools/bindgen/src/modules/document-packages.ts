// bbmc's packages ship declarations whose comments only link to the Javadoc. This puts its text into those comments, in
// an installed copy. Nothing outside a comment is touched, so the types stay those that were shipped.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Jdk } from '@bbmc/native';
import { has } from '../api/model.js';
import { asComment, type Place, pagePath, withProse } from '../declarations/docs.js';
import type { UnreadableInputError } from '../errors.js';
import { Hierarchy } from '../java-types/hierarchy.js';
import { Javadoc } from '../javadoc/javadoc.js';
import { Sources } from '../sources/sources.js';
import { loadLibrary } from './library.js';

const MARK = "// With its authors' Javadoc, under their licence. `bbmc docs` added it on this machine.\n";

export interface DocumentOptions {
  /** The folders of `@bbmc/java` and `@bbmc/bukkit`. */
  readonly packages: readonly string[];
  /** Jars and folders. Where several have a comment for the same thing, the first wins. */
  readonly sources: readonly string[];
  /** Parses the sources. */
  readonly jdk: Jdk;
}

export interface Documented {
  /** For each package, how many comments got text. */
  readonly comments: number[];
  readonly unreadable: UnreadableInputError[];
}

export function documentPackages({ packages, sources: inputs, jdk }: DocumentOptions): Documented {
  const types = packages.flatMap((folder) => loadLibrary(join(folder, 'generated', 'library.json')).types);
  const sources = new Sources([]);
  const unreadable = sources.addFor(types, inputs, jdk);

  const places = new Map<string, Place>();
  for (const type of types) {
    const members = [...type.fields, ...type.methods.filter((method) => !has(method, 'bridge'))];
    for (const member of [undefined, ...members]) places.set(pagePath(type, member), { type, member });
  }
  // The link in a shipped comment says what it is on, and also where that is online.
  const files = packages.map((folder) => declarationsIn(folder).map((file) => ({ file, text: shippedText(file) })));
  const placeAt = new Map<string, Place>();
  const urls = new Map<object, string>();
  for (const [, url = ''] of files.flat().flatMap(({ text }) => [...text.matchAll(/@see (\S+)/g)])) {
    const place = [...url.matchAll(/\//g)].map(({ index }) => places.get(url.slice(index + 1))).find(Boolean);
    if (!place) continue;
    placeAt.set(url, place);
    urls.set(place.member ?? place.type, url);
  }
  const javadoc = new Javadoc(
    sources,
    new Hierarchy(types),
    ({ type, member }) => urls.get(member ?? type) ?? urls.get(type),
  );

  const comments = files.map((ofPackage) => {
    let count = 0;
    for (const { file, text } of ofPackage) {
      const documented = text.replace(/^( *)\/\*\*(.*?)\*\/$/gms, (whole, indent: string, inside: string) => {
        const place = placeAt.get(/@see (\S+)/.exec(inside)?.[1] ?? '');
        const prose = place ? javadoc.linesFor(place) : [];
        if (prose.length === 0) return whole;
        count++;
        const facts = inside
          .trim()
          .split('\n')
          .map((line) => line.replace(/^ *\* /, ''));
        return asComment(withProse(prose, facts))
          .map((line) => indent + line)
          .join('\n');
      });
      // With no sources for it this time, as when offline, a file keeps the text that it has.
      if (documented === text) continue;
      replace(keptCopy(file), text);
      replace(file, MARK + documented);
    }
    return count;
  });
  return { comments, unreadable };
}

/** Puts a package's declarations back as they were shipped. */
export function undocumentPackage(folder: string): void {
  for (const file of declarationsIn(folder)) if (isDocumented(readFileSync(file))) replace(file, shippedText(file));
  rmSync(join(folder, '.undocumented'), { recursive: true, force: true });
}

/** Any file of a package as it was shipped, and so with no Javadoc. */
export function shippedContent(file: string): Buffer {
  const content = readFileSync(file);
  return isDocumented(content) ? readFileSync(keptCopy(file)) : content;
}

const shippedText = (file: string) => shippedContent(file).toString();
const isDocumented = (content: Buffer) => content.toString('utf8', 0, MARK.length) === MARK;
const keptCopy = (file: string) => join(dirname(file), '..', '..', '.undocumented', `${basename(file)}.txt`);

function declarationsIn(folder: string): string[] {
  const declarations = join(folder, 'generated', 'declarations');
  const names = existsSync(declarations) ? readdirSync(declarations) : [];
  return names.filter((name) => name.endsWith('.d.ts')).map((name) => join(declarations, name));
}

/** By renaming, because pnpm's files are hard links into a store that all projects share. */
function replace(file: string, text: string): void {
  const draft = `${file}.${process.pid}.draft`;
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(draft, text);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
