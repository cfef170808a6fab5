import {
  AsyncChatEvent,
  BlockBreakEvent,
  BlockExpEvent,
  Bukkit,
  defineEvent,
  Entity,
  EntityType,
  Location,
  Material,
  Player,
  PlayerMoveEvent,
  Sound,
} from '@bbmc/bukkit';
import { instanceOf, reader } from '@bbmc/general';
import { JavaThread } from '@bbmc/java/lang';
import { failureOf, scenarios } from './scenarios.js';

const NoiseEvent = defineEvent('fixture.NoiseEvent', { source: Entity, sound: Sound, at: Location, when: 'long' });

const blockAt = (player: Player, x: number) => player.getWorld().getBlockAt(x, 70, 0);
const moveBy = (player: Player, x: number) =>
  new PlayerMoveEvent(player, new Location(player.getWorld(), 0, 70, 0), new Location(player.getWorld(), x, 70, 0));
const noise = (source: Entity | null, sound: Sound, when = 0n) =>
  NoiseEvent.create({ source: source as Entity, sound, at: new Location(null, 1, 2, 3), when });

export default scenarios({
  blocks({ on, emit }, steve) {
    const heard: number[] = [];
    const stop = on(BlockExpEvent, (event) => heard.push(event.getBlock().getX()), {
      when: { block: { type: [Material.SAND, Material.GRAVEL], x: { not: 3 } } },
    });
    for (const [x, type] of [Material.SAND, Material.STONE, Material.GRAVEL, Material.SAND].entries()) {
      blockAt(steve, x).setType(type, false);
      emit(new BlockExpEvent(blockAt(steve, x), 0));
    }
    stop();
    return heard;
  },

  moves({ on, emit }, steve) {
    const heard: unknown[] = [];
    const stop = on(
      PlayerMoveEvent,
      (event, values) => {
        heard.push(values);
        event.setCancelled(values.to.x > 5);
      },
      { when: { changedBlock: true, player: steve }, read: { to: { x: true }, player: { name: true } } },
    );
    const cancelled = [0.5, 1.5, 7].map((x) => emit(moveBy(steve, x)).isCancelled());
    stop();
    return { heard, cancelled };
  },

  sharedList({ on, emit }, steve) {
    const heard: unknown[] = [];
    const stop = on(BlockBreakEvent, (...args) => heard.push(args.length), { when: { player: { name: 'Steve' } } });
    emit(new BlockExpEvent(blockAt(steve, 0), 0));
    emit(new BlockBreakEvent(blockAt(steve, 0), steve));
    stop();
    return heard;
  },

  async onceAndNext({ on, next, emit }, steve) {
    const heard: number[] = [];
    on(PlayerMoveEvent, (_, { to }) => heard.push(to.x), {
      when: { to: { x: { above: 1 } } },
      read: { to: { x: true } },
      once: true,
    });
    const waiting = next(PlayerMoveEvent, { when: { to: { x: { min: 3 } } }, filter: (e) => e.getTo().getX() !== 3 });
    for (const x of [1, 2, 3, 4, 5]) emit(moveBy(steve, x));
    return [heard, (await waiting).getTo().getX(), PlayerMoveEvent.getHandlerList().getRegisteredListeners().length];
  },

  ownEvent({ on, emit }, steve) {
    const heard: unknown[] = [];
    const stop = on(NoiseEvent, (_, { source, when }) => heard.push([source, `${when}`]), {
      when: { sound: [Sound.UI_BUTTON_CLICK, Sound.BLOCK_ANVIL_USE], when: { not: 2n ** 60n } },
      read: { source: instanceOf(Player, { name: true }), when: true },
    });
    emit(noise(steve, Sound.UI_BUTTON_CLICK, 2n ** 60n + 1n));
    emit(noise(steve, Sound.UI_BUTTON_CLICK, 2n ** 60n));
    emit(noise(steve, Sound.BLOCK_ANVIL_BREAK));
    emit(noise(null, Sound.BLOCK_ANVIL_USE));
    stop();
    return heard;
  },

  throwingGetters({ on, emit }, steve) {
    const heard: string[] = [];
    // A location with no world has no block.
    const stops = [
      on(NoiseEvent, () => heard.push('when'), { when: { at: { block: { y: 2 } } } }),
      on(NoiseEvent, () => heard.push('read'), { read: { at: { block: true } } }),
      on(NoiseEvent, () => heard.push('later')),
    ];
    emit(noise(steve, Sound.UI_BUTTON_CLICK));
    for (const stop of stops) stop();
    return heard;
  },

  async chat({ on }) {
    return await new Promise((resolve) => {
      on(AsyncChatEvent, () => resolve('the wrong handler'), { when: { player: { name: 'Alex' } }, priority: 'low' });
      const server = JavaThread.currentThread();
      on(AsyncChatEvent, (_, { player }) => resolve([player.name, JavaThread.currentThread() === server]), {
        when: { asynchronous: true },
        read: { player: { name: true } },
        once: true,
      });
    });
  },

  async mistakes({ on, next }) {
    const register = (options: object) => failureOf(() => on(BlockBreakEvent, () => {}, options));
    return [
      register({ when: { block: { typ: Material.SAND } } }),
      register({ when: { block: { type: EntityType.PIG } } }),
      register({ read: { player: { nmae: true } } }),
      await next(BlockBreakEvent, { when: { blok: null } as never }).catch((error) => error.code),
      BlockBreakEvent.getHandlerList().getRegisteredListeners().length,
    ];
  },

  positions(_, steve) {
    steve.teleport(new Location(steve.getWorld(), 1.5, 70, -2));
    const positions = reader(Player, { name: true, location: { x: true, z: true } });
    const { name, location } = positions.readAll(Bukkit.getOnlinePlayers());
    return [positions.read(steve), name, [...location.x], [...location.z]];
  },
});
