// The API index as the sandbox's generator reads it: one tab-separated row for each type, field and method.
import { has } from '@bbmc/bindgen/internal';

/** @typedef {import('@bbmc/bindgen/internal').ApiType} ApiType */

/**
 * The constants that are objects, and that the sandbox's Registries can give.
 * @type {Record<string, RegExp>}
 */
const objectConstants = {
  'io.papermc.paper.registry.RegistryKey': /^(SOUND_EVENT|ENCHANTMENT|DAMAGE_TYPE|ENTITY_TYPE)$/,
  'org.bukkit.Registry': /^(SOUNDS|SOUND_EVENT|ENCHANTMENT|DAMAGE_TYPE|MATERIAL|ENTITY_TYPE)$/,
  'org.bukkit.Sound': /./,
  'org.bukkit.damage.DamageType': /./,
  'org.bukkit.enchantments.Enchantment': /./,
  'org.bukkit.persistence.PersistentDataType': /^(?!LIST|TAG_CONTAINER_ARRAY)/,
  'org.bukkit.scoreboard.Criteria': /^DUMMY$/,
};

/** @param {string | undefined} name */
const slashed = (name = '') => name.replaceAll('.', '/');

/** @param {{ since?: string | undefined }} element */
const inBaseline = (element) => element.since === undefined;

/**
 * @param {string} kind
 * @param {{ access: number, name: string, signature: string }} element
 * @param {string[]} rest
 */
function row(kind, { access, name, signature }, ...rest) {
  const generic = signature.replace(/[?!]/g, '');
  // Erased signatures are left out, as javac leaves them out.
  return [kind, access, slashed(name), /<|[(;)[]T|^T/.test(generic) ? generic : '', ...rest].join('\t');
}

/**
 * @param {ApiType} type
 * @returns {string[]}
 */
function rowsOf(type) {
  // Any other static field would have to hold a made-up object.
  const fields = type.fields.filter(
    (field) =>
      !has(field, 'static') ||
      has(field, 'enum') ||
      field.value !== undefined ||
      objectConstants[type.name]?.test(field.name),
  );
  // The generator matches the parameters of an event's constructors with its getters.
  const namesOf = (/** @type {ApiType['methods'][number]} */ method) =>
    method.name === '<init>' && type.name.endsWith('Event') ? (method.parameterNames?.join(' ') ?? '') : '';
  // Java 17 lacks the sequenced collections, and reflection fails on a whole class that names one.
  const methods = type.methods.filter((method) => !method.descriptor.includes('Ljava/util/Sequenced'));
  return [
    row('type', type, slashed(type.superclass), slashed(type.interfaces.join(' ')), slashed(type.outer)),
    ...fields
      .filter(inBaseline)
      .map((field) =>
        row('field', field, field.descriptor, ...(field.value === undefined ? [] : [encodeURIComponent(field.value)])),
      ),
    ...methods
      .filter(inBaseline)
      .map((method) => row('method', method, method.descriptor, slashed(method.throws?.join(' ')), namesOf(method))),
  ];
}

/**
 * @param {ApiType[]} types
 * @returns {string}
 */
export function outline(types) {
  return types.filter(inBaseline).flatMap(rowsOf).join('\n');
}

/**
 * @param {ApiType[]} types
 * @param {string} name
 * @returns {string} the names of a type's fields, one a line
 */
export function fieldNames(types, name) {
  const type = types.find((each) => each.name === name);
  if (!type) throw new Error(`The API index has no ${name}.`);
  return type.fields
    .filter(inBaseline)
    .map((field) => field.name)
    .join('\n');
}
