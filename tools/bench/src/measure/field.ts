import type { Contestant } from '../contestants/contestant.js';
import type { Session } from '../contestants/session.js';

export interface Entrant extends Contestant {
  readonly session: Session;
}

/** Contestants that are running side by side. */
export class Field {
  readonly entrants: Entrant[] = [];
  readonly missing: Record<string, string> = {};

  private constructor(readonly names: readonly string[]) {}

  /** Starts the contestants, and stops them when `use` is done. */
  static async of<T>(contestants: readonly Contestant[], use: (field: Field) => Promise<T>): Promise<T> {
    const field = new Field(contestants.map(({ name }) => name));
    try {
      for (const contestant of contestants) {
        await field.attempt(contestant, async () => {
          field.entrants.push({ ...contestant, session: await contestant.start() });
        });
      }
      return await use(field);
    } finally {
      await Promise.all(field.entrants.map(({ session }) => session.stop()));
    }
  }

  /** A peer that fails takes no further part. */
  async attempt({ name, peer }: Contestant, work: () => Promise<void>): Promise<void> {
    if (name in this.missing) return;
    try {
      await work();
    } catch (error) {
      const { message } = error as Error;
      if (!peer) throw new Error(`${name} failed. ${message}`);
      console.error(`  ${name} is left out. ${message}`);
      this.missing[name] = message.split('\n')[0] as string;
    }
  }
}

/** The items in an order that starts further on in each round, so that none always follows the same one. */
export function inTurn<T>(items: readonly T[], round: number): T[] {
  const start = round % items.length;
  return [...items.slice(start), ...items.slice(0, start)];
}
