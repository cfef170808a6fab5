// Rewrites api/paper.txt from the Paper API and its libraries, given as class paths. docs/api-index.md has the command.
import { writeFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { parseArgs } from 'node:util';
import { formatIndex, readTypes, referencesOf, referencesOfMember, selectApi } from '@bbmc/bindgen/internal';

const whole =
  /^(org\.bukkit|org\.spigotmc|io\.papermc|com\.destroystokyo|co\.aikar|net\.kyori|net\.md_5|com\.mojang)\./;
const internal = /^net\.kyori\..*\.(internal|impl)\./;

/**
 * Paper, Adventure, BungeeCord chat and Brigadier in whole. Of other libraries, the types that those name, with the
 * members that need nothing more.
 * @param {string} classpath
 */
function readPaper(classpath) {
  const all = readTypes(classpath.split(delimiter));
  const own = selectApi(all, ({ name }) => whole.test(name) && !internal.test(name));
  const named = referencesOf(own);
  const types = selectApi(all, (type) => own.includes(type) || named.has(type.name));
  const names = new Set(types.map((type) => type.name));
  /** @param {import('@bbmc/bindgen/internal').ApiMember} member */
  const closed = (member) => referencesOfMember(member).every((name) => names.has(name) || !all.has(name));
  return types.map((type) =>
    own.includes(type) ? type : { ...type, fields: type.fields.filter(closed), methods: type.methods.filter(closed) },
  );
}

const { values } = parseArgs({ options: { baseline: { type: 'string' } } });
if (!values.baseline) throw new Error('Give the class path of Paper API 1.21.11 as --baseline.');
const index = { title: 'Paper API', baseline: '1.21.11', types: readPaper(values.baseline) };
writeFileSync(new URL('../api/paper.txt', import.meta.url), formatIndex(index));
