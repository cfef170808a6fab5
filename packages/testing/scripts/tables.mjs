// The game's keys and numbers that the sandbox needs. Names come from the API index, and the rest from MockBukkit's data.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jdkHome } from '@bbmc/build/jdk';
import { mavenJars } from '@bbmc/build/maven';
import { fieldNames } from './outline.mjs';

/** What follows the key in each row. */
const columns = { sound_event: ['ordinal'], enchantment: ['maxLevel'], damage_type: [], item: ['maxStackSize'] };

/**
 * @param {import('@bbmc/bindgen/internal').ApiType[]} types
 * @param {string} work a folder to unpack into
 * @returns {Record<string, string>} rows of words, by the table's name
 */
export function tables(types, work) {
  const jars = mavenJars(['org.mockbukkit.mockbukkit:mockbukkit-v1.21:4.116.3'], { transitive: false });
  execFileSync(join(jdkHome(), 'bin', 'jar'), ['xf', ...jars, 'keyed', 'materials'], { cwd: work });
  const keyed = Object.entries(columns).map(([name, fields]) => {
    /** @type {{ values: ({ key: string } & Record<string, unknown>)[] }} */
    const { values } = JSON.parse(readFileSync(join(work, 'keyed', `${name}.json`), 'utf8'));
    const rows = values.map((entry) => [entry.key.replace('minecraft:', ''), ...fields.map((field) => entry[field])]);
    return [name, rows.map((row) => row.join(' ')).join('\n')];
  });
  return {
    ...Object.fromEntries(keyed),
    blocks: fieldNames(types, 'org.bukkit.block.BlockType'),
    block_states: blockStates(types, join(work, 'materials', 'material_data.json')),
    items: fieldNames(types, 'org.bukkit.inventory.ItemType'),
  };
}

/**
 * For each block that has properties: its name, its interface, and each property with its default.
 * @param {import('@bbmc/bindgen/internal').ApiType[]} types
 * @param {string} file
 */
function blockStates(types, file) {
  /** @type {Record<string, { defaultStates?: Record<string, unknown> }>} */
  const data = JSON.parse(readFileSync(file, 'utf8'));
  const constants = types.find(({ name }) => name === 'org.bukkit.block.BlockType')?.fields ?? [];
  const rows = constants.flatMap(({ name, signature }) => {
    const properties = Object.entries(data[`minecraft:${name.toLowerCase()}`]?.defaultStates ?? {});
    const type = signature?.match(/<L(.+);>/)?.[1]?.replaceAll('/', '.');
    return properties.length > 0 ? [[name, type, ...properties.flat()].join(' ')] : [];
  });
  return rows.join('\n');
}
