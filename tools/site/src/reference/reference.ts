import { posix } from 'node:path';
import type { Files, Pages } from '../pages/files.js';
import { targetOf } from '../pages/links.js';
import { linksOf, parse, titleOf } from '../pages/markdown.js';
import { type EntryPoint, entryPoints, exportsOf, programOf } from './entry-points.js';
import { type GeneratedClass, readJavadoc } from './javadoc.js';
import { typedocPages } from './typedoc.js';

export interface Reference {
  /** By the paths that they would have in the repository. */
  pages: Pages;
  /** With each one's page, and all that the compiler says it exports. */
  entries: (EntryPoint & { page: string; exports: { name: string; generated: boolean }[] })[];
  classes: GeneratedClass[];
}

export const JAVADOC = 'docs/reference/javadoc.md';

const javadocPage = `# Find a Java class

bbmc's types for Bukkit, Paper, Adventure and the JDK are generated, and each class is documented by its own Javadoc.
Type the name that you import, or Java's name. A nested class is on the page of its outer one.

<script setup>
import classes from './classes.json';
</script>

<JavadocFinder :classes="classes" />
`;

export async function makeReference(files: Files): Promise<Reference> {
  const entries = entryPoints(files);
  const program = programOf(files);
  const javadoc = readJavadoc(entries, program, files.root);
  const texts = await typedocPages(entries, program, javadoc);
  const indexOf = ({ slug }: EntryPoint) => `docs/reference/${slug}/README.md`;

  // TypeDoc also writes pages for what only hidden members name. Those to which nothing links are left out.
  const pages = new Map([[JAVADOC, parse(javadocPage)]]);
  const wanted = new Set(entries.map(indexOf));
  for (const page of wanted) {
    const text = texts.get(posix.relative('docs/reference', page));
    if (text === undefined) continue;
    const tree = parse(text);
    pages.set(page, tree);
    for (const { url } of linksOf(tree)) wanted.add(targetOf(page, url, pages)?.path ?? page);
  }
  return {
    pages,
    entries: entries.map((entry) => ({ ...entry, page: indexOf(entry), exports: exportsOf(program, entry.file) })),
    classes: javadoc.classes,
  };
}

/** The exports that a reader cannot find: neither on a page that their entry point links to, nor as a Java class. */
export function missingExports({ pages, entries, classes }: Reference): string[] {
  const javaClasses = new Set(classes.filter(({ url }) => url).map(({ specifier, name }) => `${specifier} ${name}`));
  return entries.flatMap(({ specifier, page, exports }) => {
    const index = pages.get(page);
    const titles = (index ? linksOf(index) : []).map(({ url }) => {
      const tree = pages.get(targetOf(page, url, pages)?.path ?? '');
      return tree && titleOf(tree);
    });
    return exports
      .filter(({ name, generated }) => !(generated ? javaClasses.has(`${specifier} ${name}`) : titles.includes(name)))
      .map(({ name }) => `${specifier} exports ${name}, which the reference lacks.`);
  });
}
