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

  /** Starts the contestants, a few at once unless their starts are timed, and stops them when `use` is done. */
  static async of<T>(contestants: readonly Contestant[], use: (field: Field) => Promise<T>, atOnce = 2): Promise<T> {
    const field = new Field(contestants.map(({ name }) => name));
    try {
      for (let i = 0; i < contestants.length; i += atOnce) {
        const starts = await Promise.allSettled(contestants.slice(i, i + atOnce).map((each) => field.#enter(each)));
        for (const start of starts) if (start.status === 'rejected') throw start.reason;
      }
      field.entrants.sort((a, b) => field.names.indexOf(a.name) - field.names.indexOf(b.name));
      return await use(field);
    } finally {
      await Promise.all(field.entrants.map(({ session }) => session.stop()));
    }
  }

  #enter(contestant: Contestant): Promise<void> {
    return this.attempt(contestant, async () => {
      const session = await contestant.start();
      this.entrants.push({ ...contestant, session, startNanos: session.age });
    });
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
