import * as api from '@bbmc/bukkit';
import {
  AsyncChatEvent,
  BlockBreakEvent,
  BlockExpEvent,
  Bukkit,
  defineEvent,
  Event,
  Player,
  PlayerEvent,
} from '@bbmc/bukkit';
import { ClassNotFoundError, callAsync } from '@bbmc/general';
import { JavaThread } from '@bbmc/java/lang';
import { failureOf, scenarios } from './scenarios.js';

const breakBy = (player: Player) => new BlockBreakEvent(player.getWorld().getBlockAt(0, 64, 0), player);

export const PingEvent = defineEvent('fixture.PingEvent', { hops: 'int' });
export function __on__PingEvent(_: unknown, event: ReturnType<typeof PingEvent.create>) {
  event.setHops(event.getHops() + 1);
}

export default scenarios({
  priorities({ on, emit }, steve) {
    const heard: string[] = [];
    const stops = [
      on(BlockBreakEvent, (event) => heard.push(`monitor ${event.isCancelled()}`), { priority: 'monitor' }),
      on(BlockBreakEvent, () => heard.push('ignoring'), { priority: 'high', ignoreCancelled: true }),
      on(BlockBreakEvent, (event) => event.setCancelled(true)),
      on(BlockBreakEvent, (event) => heard.push(`lowest ${event.isCancelled()}`), { priority: 'lowest' }),
    ];
    emit(breakBy(steve));
    for (const stop of [...stops, ...stops]) stop();
    return [
      ...heard,
      emit(breakBy(steve)).isCancelled(),
      BlockBreakEvent.getHandlerList().getRegisteredListeners().length,
    ];
  },

  sharedList({ on, emit }, steve) {
    const heard: string[] = [];
    const ended = new AbortController();
    for (const type of [BlockBreakEvent, BlockExpEvent]) {
      on(type, (event) => heard.push(`${type.name} heard ${event.getEventName()}`), { signal: ended.signal });
    }
    emit(new BlockExpEvent(breakBy(steve).getBlock(), 1));
    emit(breakBy(steve));
    ended.abort();
    emit(breakBy(steve));
    return heard;
  },

  once({ on, emit }, steve) {
    let runs = 0;
    const stopLater = on(BlockBreakEvent, () => (runs += 100), { priority: 'high' });
    on(
      BlockBreakEvent,
      () => {
        runs++;
        stopLater();
        emit(breakBy(steve));
      },
      { once: true },
    );
    emit(breakBy(steve));
    return runs;
  },

  async next({ next }) {
    const event = await next(BlockBreakEvent, { filter: (candidate) => candidate.getBlock().getX() === 2 });
    const aborted = await next(BlockBreakEvent, { signal: AbortSignal.timeout(1) }).catch((error) => error.name);
    return [event.getBlock().getX(), aborted, BlockBreakEvent.getHandlerList().getRegisteredListeners().length];
  },

  lateCancel({ on, log }) {
    const ended = new AbortController();
    const { signal } = ended;
    on(
      BlockBreakEvent,
      async (event) => {
        await new Promise((resolve) => setTimeout(resolve, 1));
        event.setCancelled(true); // late
        log.info(`resumed on the server thread: ${Bukkit.isPrimaryThread()}, at ${event.getBlock().getX()}`);
        if (event.getBlock().getX() === 12) ended.abort();
      },
      { signal },
    );
    on(BlockBreakEvent, (event) => event.setCancelled(event.getBlock().getX() === 12), { priority: 'high', signal });
  },

  throwing({ on }) {
    on(
      BlockBreakEvent,
      () => {
        throw new Error('broken handler');
      },
      { once: true },
    );
    on(BlockBreakEvent, (event) => event.setCancelled(true), { priority: 'high', once: true });
  },

  chat: ({ on, onServerThread }) =>
    new Promise((resolve) => {
      const handler = async (event: AsyncChatEvent) => {
        event.setCancelled(true);
        const before = [event.isAsynchronous(), Bukkit.isPrimaryThread()];
        resolve([...before, await onServerThread(() => Bukkit.isPrimaryThread())]);
      };
      on(AsyncChatEvent, handler, { once: true });
    }),

  custom({ on, emit }, steve) {
    const fields = { host: Player, party: 'string', open: 'boolean', since: 'long', fee: 'double' } as const;
    const PartyEvent = defineEvent('fixture.PartyEvent', fields, { cancellable: true });
    on(PartyEvent, (event) => event.setCancelled(event.isOpen()), { once: true });
    const event = emit(PartyEvent.create({ host: steve, party: 'Miners', open: true, since: 2n ** 60n, fee: 1 }));
    return {
      values: [event.getHost() === steve, event.getParty(), `${event.getSince()}`, event.getFee(), event.isCancelled()],
      name: event.getEventName(),
      again: event instanceof defineEvent('fixture.PartyEvent', fields, { cancellable: true }),
      changed: failureOf(() => defineEvent('fixture.PingEvent', { hops: 'long' })),
      hops: emit(PingEvent.create({ hops: 1 })).getHops(),
    };
  },

  async customOffThread({ emit }) {
    let seen: unknown;
    const thread = new JavaThread(() => {
      const event = emit(PingEvent.create({ hops: 1 }));
      seen = [event.isAsynchronous(), event.getHops()];
    });
    thread.start();
    await callAsync(thread, 'join');
    return seen;
  },

  refusals: ({ on }) => [
    failureOf(() => on(PlayerEvent, () => {})),
    // @ts-expect-error Only events can be listened to.
    failureOf(() => on(Player, () => {})),
    // @ts-expect-error An event is named by its class.
    failureOf(() => on('BlockBreakEvent', () => {})),
    // @ts-expect-error Priorities are in lower case.
    failureOf(() => on(BlockBreakEvent, () => {}, { priority: 'HIGH' })),
    failureOf(() => defineEvent('NoPackage', {})),
    failureOf(() => defineEvent('a.B', { handlers: 'int' })),
  ],

  everyEvent({ on, java }) {
    const result = { registered: 0, withoutList: [] as string[], failed: [] as string[] };
    for (const type of Object.values(api) as (typeof BlockBreakEvent)[]) {
      if (!/Event$/.test(type.className ?? '')) continue;
      try {
        const isAbstract = (type.class.getModifiers() & 0x400) !== 0;
        if (isAbstract || !Event.class.isAssignableFrom(type.class)) continue;
      } catch (error) {
        // The index also has the events of newer servers.
        if (error instanceof ClassNotFoundError) continue;
        throw error;
      }
      if (!type.getHandlerList) {
        result.withoutList.push(type.name);
        continue;
      }
      const count = () =>
        type
          .getHandlerList()
          .getRegisteredListeners()
          .filter((one) => one.getPlugin() === java).length;
      const stop = on(type, () => {});
      const during = count();
      stop();
      if (during === 1 && count() === 0) result.registered++;
      else result.failed.push(type.name);
    }
    return result;
  },
});
