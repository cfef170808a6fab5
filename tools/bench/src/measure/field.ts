import type { Contestant } from '../contestants/contestant.js';
import type { Session } from '../contestants/session.js';

export interface Entrant extends Contestant {
  readonly session: Session;
  readonly startNanos: number;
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
          const session = await contestant.start();
          field.entrants.push({ ...contestant, session, startNanos: session.age });
        });
      }
      return await use(field);
    } finally {
      await Promise.all(field.entrants.map(({ session }) => session.stop()));
    }
  }

  session(name: string): Session {
    const entrant = this.entrants.find((each) => each.name === name);
    if (!entrant) throw new Error(`${name} is not running.`);
    return entrant.session;
  }

  async askAll(workload: string): Promise<void> {
    for (const entrant of this.entrants) await this.attempt(entrant, () => entrant.session.ask(workload));
  }

  /** Another engine that fails takes no further part. */
  async attempt({ name, other }: Contestant, work: () => unknown): Promise<void> {
    if (name in this.missing) return;
    try {
      await work();
    } catch (error) {
      const { message } = error as Error;
      if (!other) throw new Error(`${name} failed. ${message}`);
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
