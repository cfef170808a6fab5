import { posix } from 'node:path';
import type { Files } from '../pages/files.js';
import { targetOf } from '../pages/links.js';
import { linksOf, parse } from '../pages/markdown.js';
import { type EntryPoint, entryPoints, exportsOf, programOf } from './entry-points.js';
import { readJavadoc } from './javadoc.js';
import { JAVADOC, type Reference } from './reference.js';
import { typedocPages } from './typedoc.js';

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
