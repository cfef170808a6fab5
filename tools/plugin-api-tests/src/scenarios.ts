import { arg, Bukkit, definePlugin, type Player, type PluginContext, type PluginDefinition } from '@bbmc/bukkit';

/** Something that a plugin does, whose result a test asserts on. `steve` is a player who is online. */
export type Scenario = (plugin: PluginContext, steve: Player) => unknown;

/** A plugin whose command `scenario NAME` runs one of these and logs its result, so that many tests share a server. */
export function scenarios(
  all: Readonly<Record<string, Scenario>>,
  setUp?: (plugin: PluginContext) => void,
): PluginDefinition {
  return definePlugin((plugin) => {
    setUp?.(plugin);
    plugin.command('scenario', { args: { name: arg.choice(...Object.keys(all)) } }, async (_, { name }) => {
      const outcome = await (async () => all[name]?.(plugin, Bukkit.getPlayerExact('Steve') as Player))().then(
        (value) => ({ value }),
        (error) => ({ error: error.stack }),
      );
      plugin.log.info(`outcome of ${name}: ${JSON.stringify(outcome)}`);
    });
  });
}

/** The message of the error that `code` throws. */
export function failureOf(code: () => unknown): string {
  try {
    code();
  } catch (error) {
    return (error as Error).message;
  }
  return 'nothing was thrown';
}
