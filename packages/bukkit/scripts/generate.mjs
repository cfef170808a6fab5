// Writes generated/ from the API index.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { loadLibrary, packageFiles, parseIndex, writeFiles } from '@bbmc/bindgen/internal';
import { isAbridged, javadocUrl, rootExports, subpathOf } from './api-layout.mjs';

const { types, baseline = '' } = parseIndex(readFileSync('api/paper.txt', 'utf8'));
const { files, classes, hierarchy } = packageFiles({
  name: '@bbmc/bukkit',
  index: '../api/paper.txt',
  types,
  libraries: [loadLibrary(fileURLToPath(import.meta.resolve('@bbmc/java/internal/library.json')))],
  setUp: '#set-up',
  subpathOf,
  isAbridged,
  javadocUrl: (type) => javadocUrl(type, baseline),
  root: rootExports,
});

const exported = rootExports(classes);
const events = exported.filter(({ type }) => hierarchy.isSubtype(type.name, 'org.bukkit.event.Event'));
const names = Object.fromEntries(exported.map(({ as, type }) => [as, type.name]));
files.set('names.json', JSON.stringify({ classes: names, events: events.map(({ as }) => as) }));
writeFiles('generated', files);
