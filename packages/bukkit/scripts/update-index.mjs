// Rewrites api/paper.txt from the Paper API and its libraries, given as class paths. tools/bindgen/README.md has the command.
import { writeFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { parseArgs } from 'node:util';
import {
  addVersion,
  formatIndex,
  Hierarchy,
  readTypes,
  referencesOf,
  referencesOfMember,
  Sources,
  selectApi,
} from '@bbmc/bindgen/internal';
import { isAbridged } from './api-layout.mjs';

const ofPaper = /^(io\.papermc|com\.destroystokyo|co\.aikar|net\.kyori|com\.mojang)\./;

/**
 * Paper, Adventure, BungeeCord chat and Brigadier in whole. Of other libraries, the types that those name, with the
 * members that need nothing more.
 * @param {string} classpath
 */
function readPaper(classpath) {
  const all = readTypes(classpath.split(delimiter));
  const own = selectApi(all, (type) => !isAbridged(type));
  const named = referencesOf(own);
  const types = selectApi(all, (type) => own.includes(type) || named.has(type.name));
  const names = new Set(types.map((type) => type.name));
  /** @param {import('@bbmc/bindgen/internal').ApiMember} member */
  const closed = (member) => referencesOfMember(member).every((name) => names.has(name) || !all.has(name));
  return types.map((type) =>
    own.includes(type) ? type : { ...type, fields: type.fields.filter(closed), methods: type.methods.filter(closed) },
  );
}

/**
 * Marks what Spigot lacks: Paper's own packages and libraries, whatever names those, and whatever Paper had added to
 * Bukkit's packages by the last version that the two shared.
 * @param {import('@bbmc/bindgen/internal').ApiType[]} types
 * @param {Sources} spigot
 * @param {Sources} fork
 */
function markPaperOnly(types, spigot, fork) {
  const hierarchy = new Hierarchy(types);
  const added = types.filter((type) => ofPaper.test(type.name) || (fork.declares(type) && !spigot.declares(type)));
  const paperOnly = new Set(added.map(({ name }) => name));
  return types.map((type) => {
    if (paperOnly.has(type.name) || paperOnly.has(type.outer ?? '')) return { ...type, only: 'Paper' };
    const line = [...hierarchy.ancestors(type.name).keys()].flatMap((name) => hierarchy.get(name) ?? []);
    /** @param {import('@bbmc/bindgen/internal').ApiMember} member */
    const mark = (member) => {
      const owners = member.name === '<init>' ? [type] : line;
      if (
        /^(equals|hashCode|toString|clone)$/.test(member.name) ||
        owners.some((owner) => spigot.declares(owner, member))
      )
        return member;
      const only = fork.declares(type, member) || referencesOfMember(member).some((name) => paperOnly.has(name));
      return only ? { ...member, only: 'Paper' } : member;
    };
    return { ...type, fields: type.fields.map(mark), methods: type.methods.map(mark) };
  });
}

const text = /** @type {const} */ ({ type: 'string' });
const { baseline, newest, version, spigot, fork } = parseArgs({
  options: { baseline: text, newest: text, version: text, spigot: text, fork: text },
}).values;
if (!baseline || !newest || !version || !spigot || !fork) {
  throw new Error(
    'Give --baseline and --newest (class paths), --version (of the newest), --spigot and --fork (sources).',
  );
}
const both = addVersion(readPaper(baseline), readPaper(newest), version);
const types = markPaperOnly(both, new Sources([spigot]), new Sources([fork]));
writeFileSync(
  new URL('../api/paper.txt', import.meta.url),
  formatIndex({ title: 'Paper API', baseline: '1.21.11', types }),
);
