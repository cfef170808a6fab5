// Where each Java class is exported, and under which name. docs/bukkit-api.md states these rules for users.
import { packageOf, sortedBy } from '@bbmc/bindgen/internal';

/** @typedef {import('@bbmc/bindgen/internal').Declared} Declared */

const paperDocs = 'https://jd.papermc.io/paper/';

/** The Java packages, in the order in which they get a plain name at the root. Those with no prefix are not there. */
const families = [
  { java: 'org.bukkit', subpath: '', prefix: 'Bukkit' },
  { java: 'io.papermc.paper', subpath: 'paper', prefix: 'Paper' },
  { java: 'com.destroystokyo.paper', subpath: 'destroystokyo', prefix: 'Paper' },
  { java: 'org.spigotmc', subpath: 'spigot', prefix: 'Spigot' },
  { java: 'co.aikar', subpath: 'aikar', prefix: 'Aikar' },
  { java: 'net.kyori.adventure', subpath: 'adventure', prefix: 'Adventure' },
  { java: 'com.mojang.brigadier', subpath: 'brigadier' },
];

const whole =
  /^(org\.bukkit|org\.spigotmc|io\.papermc|com\.destroystokyo|co\.aikar|net\.kyori|net\.md_5|com\.mojang)\./;
const internal = /^net\.kyori\..*\.(internal|impl)\./;

/** Whether a class is in the index only because the API names it, and so without the members that need others. */
export const isAbridged = (/** @type {{ name: string }} */ { name }) => !whole.test(name) || internal.test(name);

const familyOf = (/** @type {string} */ name) => families.find(({ java }) => name.startsWith(`${java}.`));

/** @param {{ name: string }} type */
export function subpathOf({ name }) {
  if (name.startsWith('net.md_5.bungee.')) return 'bungee';
  const family = familyOf(name);
  const rest = packageOf(name).slice(family ? family.java.length : 0);
  return [family?.subpath, ...rest.split('.')].filter(Boolean).join('/') || 'bukkit';
}

/**
 * @param {import('@bbmc/bindgen/internal').ApiType} type
 * @param {string} baseline
 */
export function javadocUrl({ name, since }, baseline) {
  const prefix = familyOf(name)?.prefix;
  if (name.startsWith('net.md_5.bungee.')) return 'https://javadoc.io/doc/net.md-5/bungeecord-chat/latest/';
  if (prefix !== 'Adventure') return prefix && `${paperDocs}${since ?? baseline}/`;
  const module = /\.text\.(minimessage|serializer\.(?:gson|json|legacy|plain|ansi)|logger\.slf4j)\./.exec(name)?.[1];
  const artifact = module ? `text-${module.replace('.', '-')}` : name.includes('.adventure.key.') ? 'key' : 'api';
  return `https://javadoc.io/doc/net.kyori/adventure-${artifact}/${since ? 'latest' : '4.26.1'}/`;
}

/**
 * The root's exports. Of the classes that share a simple name, one keeps it and the others get a prefix.
 * @param {Declared[]} classes
 */
export function rootExports(classes) {
  const rank = (/** @type {Declared} */ { type }) => [
    Number(Boolean(type.since)),
    Number(Boolean(type.deprecated) || type.name.startsWith('org.bukkit.material.')),
    families.findIndex(({ java }) => type.name.startsWith(`${java}.`)),
    type.name.length,
  ];
  const ranked = sortedBy(
    classes.filter(({ type }) => familyOf(type.name)?.prefix),
    rank,
  );

  /** @type {Map<string, Declared>} */
  const named = new Map();
  // What a later version adds comes last, so that it never changes a name that is in use.
  for (const group of [ranked.filter(({ type }) => !type.since), ranked.filter(({ type }) => type.since)]) {
    const others = group.filter((each) => named.has(each.name) || !named.set(each.name, each));
    for (const each of others) {
      const own = familyOf(each.type.name)?.prefix;
      const words = packageOf(each.type.name)
        .split('.')
        .map((word) => word.charAt(0).toUpperCase() + word.slice(1));
      let name = `${own === familyOf(named.get(each.name)?.type.name ?? '')?.prefix ? words.pop() : own}${each.name}`;
      while (named.has(name)) name = `${words.pop() ?? '$'}${name}`;
      named.set(name, each);
    }
  }
  return [...named].map(([as, each]) => ({ ...each, as }));
}
