// api.test.ts compiles this under each TypeScript. It is never run.
import {
  arg,
  type Enchantment,
  type Entity,
  GameMode,
  type Location,
  type Player,
  type PluginContext,
  Registry,
  RegistryKey,
  Sound,
} from '@bbmc/bukkit';

declare const plugin: PluginContext;
declare const player: Player;

export function aMessageTakesJustItsPlaceholders() {
  const messages = plugin.messages({
    plain: '<Green>I <3 <b>you</b> <#ff0000>\\<here> <key:key.jump>',
    ask: "<hover:show_text:'<red><why>'><click:run_command:'/yes <who>'>Yes",
  });
  messages.send(player, 'plain');
  messages.send(player, 'ask', { who: player, why: 1 });
  // @ts-expect-error: no such message
  messages.send(player, 'other');
  // @ts-expect-error: why is missing
  messages.send(player, 'ask', { who: player });
  // @ts-expect-error: it has no placeholders
  messages.get(player, 'plain', { here: 1 });
  // @ts-expect-error: a player would read "undefined"
  messages.error('ask', { who: player, why: undefined });
}

type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;

enum Rank {
  Guest,
  Admin,
}

export function argumentsGiveTheirOwnTypes() {
  const args = {
    at: arg.position(),
    players: arg.players(),
    entities: arg.entities(),
    mode: arg.enum(GameMode),
    sound: arg.enum(Sound),
    rank: arg.enum(Rank),
    kit: arg.enum({ small: { size: 1 } }),
    old: arg.registry(Registry.ENCHANTMENT),
    keyed: arg.registry(RegistryKey.ENCHANTMENT),
    name: arg.text().suggest(async () => ['a']),
  };
  plugin.command('c', { args, cooldown: '1s' }, (_, values) => {
    true satisfies Same<typeof values.at, Location>;
    true satisfies Same<typeof values.players, Player[]>;
    true satisfies Same<typeof values.entities, Entity[]>;
    true satisfies Same<typeof values.mode, GameMode>;
    true satisfies Same<typeof values.sound, Sound>;
    true satisfies Same<typeof values.rank, Rank>;
    true satisfies Same<typeof values.kit, { size: number }>;
    true satisfies Same<typeof values.old, Enchantment>;
    true satisfies Same<typeof values.keyed, Enchantment>;
  });
}
