// The API index as the sandbox's generator reads it: one tab-separated row for each type, field and method.
import { has } from '@bbmc/bindgen/internal';

/** @typedef {import('@bbmc/bindgen/internal').ApiType} ApiType */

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
    (field) => !has(field, 'static') || has(field, 'enum') || field.value !== undefined,
  );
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
      .map((method) => row('method', method, method.descriptor, slashed(method.throws?.join(' ')))),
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
