// Writes generated/ from the API index.
import { readFileSync } from 'node:fs';
import { packageFiles, packageOf, parseIndex, writeFiles } from '@bbmc/bindgen/internal';

/** @bbmc/general has a `JavaObject` and a `JavaException` of its own. */
const taken = new Set(['java.lang.Object', 'java.lang.Exception']);

/** @param {string} name */
function moduleOf(name) {
  if (name.startsWith('java.awt.')) return 'java.desktop';
  return name.startsWith('java.util.logging.') ? 'java.logging' : 'java.base';
}

const { files } = packageFiles({
  name: '@bbmc/java',
  index: '../api/jdk.txt',
  types: parseIndex(readFileSync('api/jdk.txt', 'utf8')).types,
  setUp: '#set-up',
  rename: (simpleName, { name }) => `Java${taken.has(name) ? 'Lang' : ''}${simpleName}`,
  subpathOf: ({ name }) => packageOf(name).split('.').slice(1).join('/'),
  javadocUrl: ({ name }) => `https://docs.oracle.com/en/java/javase/25/docs/api/${moduleOf(name)}/`,
  root(classes) {
    const longestFirst = classes.toSorted((a, b) => b.type.name.length - a.type.name.length);
    const winners = new Map(longestFirst.map((each) => [each.name, each]));
    return classes.filter((each) => winners.get(each.name) === each);
  },
});
writeFiles('generated', files);
