// api.test.ts compiles this under each TypeScript. It is never run.
import {
  AsyncChatEvent,
  BlockBreakEvent,
  BlockPhysicsEvent,
  Bukkit,
  defineEvent,
  EntityDamageByEntityEvent,
  EntityDamageEvent,
  GameMode,
  type ListenOptions,
  Material,
  Player,
  PlayerDeathEvent,
  PlayerInteractEvent,
  PlayerMoveEvent,
  type PluginContext,
  Sound,
  Tag,
  World,
  Zombie,
} from '@bbmc/bukkit';
import { type GetterFilter, instanceOf, reader } from '@bbmc/general';

declare const plugin: PluginContext;
declare const player: Player;
declare const options: ListenOptions;
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const is =
  <A>() =>
  <B>(_value: B, ..._same: Same<A, B> extends true ? [] : [never]) => {};
const ignore = () => {};

plugin.on(BlockBreakEvent, ignore, options);
plugin.on<BlockBreakEvent>(BlockBreakEvent, (event) => event.getBlock());
plugin.on(BlockPhysicsEvent, ignore, { when: { block: { type: [Material.SAND] }, cancelled: false } });
plugin.on(PlayerMoveEvent, ignore, { when: { changedBlock: true, player, to: { y: { min: 0, below: 64 } } } });
plugin.on(BlockBreakEvent, ignore, { when: [{ block: { type: Tag.LOGS.getValues() } }, { not: { expToDrop: 0 } }] });
plugin.on(BlockBreakEvent, ignore, { when: { block: { world: { environment: World.Environment.NETHER, time: 1n } } } });
plugin.on(PlayerInteractEvent, ignore, { when: { item: { not: null, hasItemMeta: true }, hasItem: true } });
plugin.on(PlayerDeathEvent, ignore, { when: { entity: { gameMode: new Set([GameMode.SURVIVAL]), AI: true } } });
plugin.on(AsyncChatEvent, ignore, { when: { signedMessage: { message: ['yes', 'no'] } } });
plugin.on(EntityDamageByEntityEvent, ignore, {
  when: {
    entity: [Zombie, instanceOf(Player, { sneaking: true })],
    damager: instanceOf(Player, { gameMode: { not: GameMode.CREATIVE }, location: { y: { above: 3 } } }),
    cause: { not: [EntityDamageEvent.DamageCause.FALL] },
  },
});
plugin.next(PlayerMoveEvent, { when: { player }, filter: (event) => event.hasChangedBlock() });
const Invite = defineEvent('com.example.InviteEvent', { host: Player, seats: 'int', open: 'boolean' });
plugin.on(Invite, ignore, { when: { host: { name: 'Steve' }, seats: [1, 2], open: true } });

export const wrong: GetterFilter<BlockBreakEvent>[] = [
  // @ts-expect-error
  { blok: { y: 1 } },
  // @ts-expect-error
  { block: { y: 1, typ: Material.SAND } },
  // @ts-expect-error
  { block: { type: 'SAND' } },
  // @ts-expect-error
  { block: { type: Sound.UI_BUTTON_CLICK } },
  // @ts-expect-error
  { block: { type: [Material.SAND, GameMode.CREATIVE] } },
  // @ts-expect-error
  { block: { y: '1' } },
  // @ts-expect-error
  { block: { y: null } },
  // @ts-expect-error
  { block: { y: { min: 1, most: 2 } } },
  // @ts-expect-error
  { block: Player },
  // @ts-expect-error
  { cancelled: 1 },
  // @ts-expect-error
  { player: { name: { min: 1 } } },
  // @ts-expect-error
  { player: { closeInventory: true } },
  // @ts-expect-error
  { player: { location: [1] } },
  // @ts-expect-error
  { player: instanceOf(Player, { health: true }) },
  // @ts-expect-error
  { player: instanceOf(Player, { health: 1, helth: 1 }) },
];
// @ts-expect-error
plugin.on(BlockBreakEvent, ignore, { when: { changedBlock: true } });
// @ts-expect-error
plugin.on(BlockBreakEvent, ignore, { when: (event: BlockBreakEvent) => event.isCancelled() });
// @ts-expect-error
plugin.next(BlockBreakEvent, { when: { changedBlock: true } });

plugin.on(
  PlayerInteractEvent,
  (event, { item, player }) => {
    is<PlayerInteractEvent>()(event);
    is<{ type: Material; amount: number } | null>()(item);
    is<{ name: string; location: { x: number } }>()(player);
  },
  { read: { item: { type: true, amount: true }, player: { name: true, location: { x: true } } }, priority: 'low' },
);
plugin.on(EntityDamageEvent, (_, { entity }) => is<{ level: number } | null>()(entity), {
  read: { entity: instanceOf(Player, { level: true }) },
});
// @ts-expect-error
plugin.on(PlayerMoveEvent, (_, { from }) => from, { read: { to: true } });
// @ts-expect-error
plugin.on(PlayerMoveEvent, (_, { to }) => to);
// @ts-expect-error
plugin.on(PlayerMoveEvent, ignore, { read: { to: { x: true, w: true } } });
// @ts-expect-error
plugin.on(PlayerMoveEvent, ignore, { read: { to: { x: { y: true } } } });

const players = reader(Player, { location: { x: true }, op: true, lastSeen: true, killer: { op: true, level: true } });
is<{ op: boolean; level: number } | null>()(players.read(player).killer);
is<{
  readonly location: { readonly x: Float64Array };
  readonly op: boolean[];
  readonly lastSeen: bigint[];
  readonly killer: { readonly op: (boolean | null)[]; readonly level: Float64Array };
}>()(players.readAll(Bukkit.getOnlinePlayers()));
// @ts-expect-error
players.readAll(player.getWorld().getEntities());
// @ts-expect-error
reader(Player, { name: true, nmae: true });
// @ts-expect-error
reader(Player, { name: false });
