import {
  Biome,
  Bukkit,
  type ChunkGenerator,
  type Command,
  type ConversationContext,
  GenericCommandHelpTopic,
  Material,
  type Player,
  PluginDescriptionFile,
} from '@bbmc/bukkit';
import { JavaFile } from '@bbmc/java/io';
import { JavaInteger, JavaString } from '@bbmc/java/lang';
import { JavaPattern } from '@bbmc/java/util/regex';

const steve = () => Bukkit.getPlayerExact('Steve') as Player;
const bank = () => Bukkit.getPluginManager().getPlugin('bank');
const unused = (names: string) => Object.fromEntries(names.split(' ').map((name) => [name, () => null]));

const commandMethods = {
  onCommand: (_: unknown, __: Command, label: string, args: string[]) => `${label}${args}` === 'xa,b',
};
const completeMethods = { onTabComplete: (_: unknown, __: Command, ___: string, args: string[]) => args.toReversed() };
const pluginMethods = {
  ...unused('onCommand onTabComplete getConfig getResource saveConfig saveDefaultConfig saveResource reloadConfig'),
  ...unused('getPluginLoader getServer onDisable onLoad onEnable isNaggable setNaggable getDefaultWorldGenerator'),
  ...unused('getDefaultBiomeProvider getLogger getLifecycleManager namespace'),
  getDescription: () => new PluginDescriptionFile('Described', '1', 'a.B'),
  getPluginMeta: () => new PluginDescriptionFile('Described', '1', 'a.B'),
  getDataFolder: () => new JavaFile('data'),
  isEnabled: () => true,
};

/** The methods of each type that the tests extend, in every form. */
export const implementations = {
  BiomeProvider: {
    getBiome: (_: unknown, x: number) => (x === 1 ? Biome.DESERT : null),
    getBiomes: () => [Biome.DESERT],
  },
  CommandExecutor: commandMethods,
  ConversationCanceller: {
    ...unused('setConversation clone'),
    cancelBasedOnInput: (_: ConversationContext, input: string) => input === 'quit',
  },
  ConversationPrefix: { getPrefix: (context: ConversationContext) => `${context.getSessionData('topic')}>` },
  HelpTopic: { canSee: (sender: Player) => sender === steve(), getShortText: () => 'short' },
  MapRenderer: { render: (_: unknown, __: unknown, player: Player) => player.setLevel(1) },
  MetadataValue: {
    ...unused('asDouble asShort asBoolean invalidate'),
    value: () => 'v',
    asInt: () => 1,
    asFloat: () => 1.5,
    asLong: () => 2n ** 60n,
    asByte: () => -1,
    asString: () => 's',
    getOwningPlugin: bank,
  },
  NoiseGenerator: { noise: (...coordinates: number[]) => coordinates.reduce((sum, n) => sum + n) },
  Plugin: { ...pluginMethods, getName: () => 'Named' },
  Prompt: { getPromptText: () => 'Well?', blocksForInput: () => true, acceptInput: () => null },
  BukkitRunnable: { run: () => steve().setLevel(2) },
  TabCompleter: completeMethods,
  TabExecutor: { ...commandMethods, ...completeMethods },
  BlockPopulator: { populate: (_: unknown, __: unknown, x: number, z: number) => steve().setLevel(x * z) },
  ChunkGenerator: {
    generateNoise: (_: unknown, __: unknown, x: number, z: number, chunk: ChunkGenerator.ChunkData) =>
      chunk.setBlock(x, z, 0, Material.GOLD_BLOCK),
    shouldGenerateCaves: () => true,
  },
  PersistentDataType: {
    getPrimitiveType: () => JavaString,
    getComplexType: () => JavaInteger,
    toPrimitive: (n: number) => n.toString(16),
    fromPrimitive: (hex: string) => Number.parseInt(hex, 16),
  },
  PluginBase: pluginMethods,
  ConfigurationSerializable: { serialize: () => ({ size: 3 }) },
  Consumer: { accept: (player: Player) => player.setLevel(3) },
  HelpTopicFactory: { createTopic: (command: Command) => new GenericCommandHelpTopic(command) },
  PluginLoader: {
    ...unused('getPluginDescription createRegisteredListeners enablePlugin disablePlugin'),
    getPluginFileFilters: () => [JavaPattern.compile('[.]zip$')],
    loadPlugin: (file: JavaFile) => Bukkit.getPluginManager().getPlugin(file.getName()),
  },
};
