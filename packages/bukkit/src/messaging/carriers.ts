import type { Player } from '#api';
import { supports } from '../server/flavour.js';

/** Bukkit renames this channel to bungeecord:main from Minecraft 1.13 on, and back again in what it tells plugins. */
export const proxyChannel = 'BungeeCord';

/**
 * Chooses the players whose connections carry messages to the proxy. Being online is not enough, and nothing tells of
 * the loss: the server drops a message until the proxy has announced the channel on that connection, which may be after
 * the join event; a connection is closed before the quit event; and the proxy stops reading one that it has moved.
 */
export class Carriers {
  readonly #online: () => Iterable<Player>;
  readonly #moving = new Set<Player>();
  #quitting: Player | undefined;

  constructor(online: () => Iterable<Player>) {
    this.#online = online;
  }

  get anyOnline(): boolean {
    return !this.#online()[Symbol.iterator]().next().done;
  }

  canCarry(player: Player): boolean {
    return (
      player !== this.#quitting &&
      player.getListeningPluginChannels().contains(proxyChannel) &&
      (supports(player, 'isConnected') ? player.isConnected() : (player as Player).isOnline())
    );
  }

  /** The same player for as long as possible, since only messages on one connection keep their order. */
  choose(): Player | undefined {
    for (const player of this.#moving) if (!this.canCarry(player)) this.#moving.delete(player);
    for (const player of this.#online()) if (!this.#moving.has(player) && this.canCarry(player)) return player;
    // A move can be refused, and takes a while if it is not.
    return [...this.#moving].at(-1);
  }

  moving(player: Player): void {
    this.#moving.add(player);
  }

  /** For servers without `isConnected`, on which a player is online all through the quit event. */
  quitting(player: Player): void {
    this.#quitting = player;
    setTimeout(() => {
      if (this.#quitting === player) this.#quitting = undefined;
    });
  }
}
