import { readFileSync } from 'node:fs';
import { has, parseIndex } from '@bbmc/bindgen/internal';

/** The types that plugins most often extend. */
const listed = [
  'generator.BiomeProvider',
  'generator.BlockPopulator',
  'scheduler.BukkitRunnable',
  'generator.ChunkGenerator',
  'command.CommandExecutor',
  'configuration.serialization.ConfigurationSerializable',
  'util.Consumer',
  'conversations.ConversationCanceller',
  'conversations.ConversationPrefix',
  'help.HelpTopic',
  'help.HelpTopicFactory',
  'map.MapRenderer',
  'metadata.MetadataValue',
  'util.noise.NoiseGenerator',
  'persistence.PersistentDataType',
  'plugin.Plugin',
  'plugin.PluginBase',
  'plugin.PluginLoader',
  'conversations.Prompt',
  'command.TabCompleter',
  'command.TabExecutor',
];

/** @returns {string} a Markdown table of the abstract methods that each listed type has in the baseline API */
export function requiredMethodsTable() {
  const indexes = ['bukkit/api/paper.txt', 'java/api/jdk.txt'].map((name) =>
    readFileSync(new URL(`../../../packages/${name}`, import.meta.url), 'utf8'),
  );
  const types = new Map(indexes.flatMap((text) => parseIndex(text).types).map((type) => [type.name, type]));

  /** A type before its supertypes, and classes before interfaces, as the JVM looks for a method. */
  const lineage = (/** @type {string | undefined} */ name) => {
    const type = types.get(name ?? '');
    return type ? [type, ...[type.superclass, ...type.interfaces].flatMap(lineage)] : [];
  };
  const rows = listed.map((name) => {
    const all = lineage(`org.bukkit.${name}`);
    const ordered = all
      .filter((type, i) => all.lastIndexOf(type) === i)
      .sort((a, b) => has(a, 'interface') - has(b, 'interface'));
    const nearest = new Map();
    for (const method of ordered.flatMap((type) => type.methods).reverse()) {
      if (!method.since) nearest.set(method.name + method.descriptor, method);
    }
    const names = new Set(
      [...nearest.values()].filter((method) => has(method, 'abstract')).map((method) => method.name),
    );
    return [
      `\`${name.replace(/.*\./, '')}\``,
      [...names]
        .sort()
        .map((method) => `\`${method}\``)
        .join(', ') || 'none',
    ];
  });
  // Padded as the formatter pads a table.
  const header = ['type', 'required methods'];
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column].length)));
  return [header, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}
