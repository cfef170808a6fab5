import type { Player } from '#api';
import type { Carriers } from './carriers.js';
import type { MessageChannel } from './channel.js';

const retryMs = 50;
const retries = 100;

export interface Letter {
  readonly data: Uint8Array;
  /** The player that it has to go through, if it is about one. */
  readonly through?: Player;
  readonly sent?: () => void;
  /** Says what it was, in the warning if it is lost. */
  readonly about?: string;
}

/** Sends messages to the proxy in order, and holds them for five seconds while no connection can carry them. */
export class Outbox {
  readonly #channel: Pick<MessageChannel, 'send'>;
  readonly #carriers: Carriers;
  readonly #warn: (text: string) => void;
  /** With the round at which each is given up. Rounds, unlike the clock, stand still while the server does. */
  readonly #held = new Map<Letter, number>();
  #round = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(channel: Pick<MessageChannel, 'send'>, carriers: Carriers, warn: (text: string) => void) {
    this.#channel = channel;
    this.#carriers = carriers;
    this.#warn = warn;
  }

  /** A letter that is still held is not sent twice. */
  post(letter: Letter): void {
    this.#held.set(letter, this.#round + retries);
    if (letter.through ? this.#carriers.canCarry(letter.through) : this.#carriers.choose()) this.#flush();
    if (this.#held.size === 0) return;
    this.#timer ??= setInterval(() => this.#retry(++this.#round), retryMs);
  }

  withdraw(letter: Letter): void {
    this.#held.delete(letter);
  }

  /** The last chance for what is held. */
  close(): void {
    this.#retry(Number.POSITIVE_INFINITY);
  }

  #flush(): void {
    if (this.#held.size === 0) return;
    const anyone = this.#carriers.choose();
    for (const letter of this.#held.keys()) {
      const carrier = letter.through ? this.#carriers.canCarry(letter.through) && letter.through : anyone;
      if (!carrier) continue;
      this.#held.delete(letter);
      this.#channel.send(carrier, letter.data);
      letter.sent?.();
    }
  }

  #retry(round: number): void {
    this.#flush();
    const lost: string[] = [];
    for (const [letter, lastRound] of this.#held) {
      if (lastRound > round) continue;
      this.#held.delete(letter);
      if (letter.about) lost.push(letter.about);
    }
    if (lost.length > 0) {
      this.#warn(
        `${lost[0]}${lost.length > 1 ? ` and ${lost.length - 1} more` : ''} did not reach the proxy: there was no ` +
          'connection to it. Either the player left, or this server is not behind BungeeCord or Velocity.',
      );
    }
    if (this.#held.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
