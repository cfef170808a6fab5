import { ProxyError } from '../errors.js';
import type { MessageChannel } from './channel.js';
import type { Outbox } from './outbox.js';
import { encodeFields, type FieldReader, readWhole } from './wire.js';

const secondsToAnswer = 5;

export type Question = readonly [subject: string, server?: string | undefined];

export type Preliminary<T> = () => Promise<T | undefined>;

/** A proxy finds a server by its name in any case, and answers with its own spelling. Only `ALL` has to be exact. */
export const serverKey = (name: string) => (name === 'ALL' ? name : name.toLowerCase());

const keyOf = (subject: string, server = '') => `${subject} ${serverKey(server)}`;

/**
 * The questions that the proxy has yet to answer. An answer has no number, only its question's words, so equal questions
 * share one. A question is repeated each second, because its answer is lost if the player who carried it leaves.
 */
export class Questions {
  readonly #channel: Pick<MessageChannel, 'on'>;
  readonly #outbox: Outbox;
  readonly #open = new Map<string, { answer: Promise<unknown>; end(): void; reject(error: Error): void }>();

  constructor(channel: Pick<MessageChannel, 'on'>, outbox: Outbox) {
    this.#channel = channel;
    this.#outbox = outbox;
  }

  /**
   * @param read has to be the same for each question with this subject
   * @param first runs before the question is sent, and stands in for the proxy if it gives an answer or fails
   */
  ask<T>([subject, server]: Question, read: (fields: FieldReader) => T, first?: Preliminary<T>): Promise<T> {
    const key = keyOf(subject, server);
    const open = this.#open.get(key);
    if (open) return open.answer as Promise<T>;

    const words = server === undefined ? [subject] : [subject, server];
    let carried = false;
    const letter = { data: encodeFields(...words), sent: () => (carried = true) };
    let resolve!: (answer: T) => void;
    let reject!: (error: Error) => void;
    const answer = new Promise<T>((...settle) => ([resolve, reject] = settle));

    const stopHearing = this.#channel.on((data) => {
      const content = readWhole(data, (fields) => {
        if (fields.text() !== subject) return undefined;
        return server === undefined || serverKey(fields.text()) === serverKey(server) ? read(fields) : undefined;
      });
      if (content === undefined) return undefined;
      end();
      resolve(content);
      // The code that waits goes on as an async handler's does.
      return answer;
    });
    let seconds = 0;
    let timer: NodeJS.Timeout | undefined;
    const repeat = () => {
      if (++seconds < secondsToAnswer) return this.#outbox.post(letter);
      end();
      const reason = carried
        ? 'Either every player left, or the proxy ignores the BungeeCord channel.'
        : 'No player here has a connection to one. Is this server behind BungeeCord or Velocity?';
      reject(new ProxyError(`The proxy did not answer ${words.join(' ')} in ${secondsToAnswer} seconds. ${reason}`));
    };
    const send = () => {
      timer = setInterval(repeat, 1000);
      this.#outbox.post(letter);
    };
    const end = () => {
      this.#open.delete(key);
      this.#outbox.withdraw(letter);
      clearInterval(timer);
      stopHearing();
    };

    this.#open.set(key, { answer, end, reject });
    if (!first) send();
    const isOpen = () => this.#open.get(key)?.answer === answer;
    first?.()
      .then((content) => {
        if (!isOpen()) return;
        if (content === undefined) return send();
        end();
        resolve(content);
      })
      .catch((error) => isOpen() && this.fail([subject, server], error));
    return answer;
  }

  /** Ends a question that will have no answer. */
  fail([subject, server]: Question, error: Error): void {
    const open = this.#open.get(keyOf(subject, server));
    open?.end();
    open?.reject(error);
  }

  /** What waits for an answer never goes on, as with all else that a disabled plugin was waiting for. */
  close(): void {
    for (const { end } of this.#open.values()) end();
  }
}
