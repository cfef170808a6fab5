import { requestDrain } from '@bbmc/general/internal';
import type { Entity, Location } from '#api';
import { InvalidValueError } from '../errors.js';
import type { Lifetime } from '../plugin/lifetime.js';
import { isFolia } from '../server/flavour.js';
import { scheduleOnBukkit } from './bukkit.js';
import { scheduleOnFolia } from './folia.js';

/** Work that is waiting for its tick. */
export interface ScheduledWork {
  /** Calling it again, or after the work has run, does nothing. */
  cancel(): void;
}

/** Where scheduled work runs, and what it ends with. */
export interface ScheduleOptions {
  /**
   * What the work is about. It stops when that entity is removed or that player leaves. On Folia it runs on the thread
   * that owns the entity or the location, and without `at` in the global region.
   */
  at?: Entity | Location;
}

/** The options of `plugin.every`. */
export interface RepeatOptions extends ScheduleOptions {
  /** Ticks until the first run. It is the period unless given. */
  delay?: number;
}

/** One piece of work, as a server's scheduler takes it. Scheduling it gives the function that cancels it. */
export interface Job {
  readonly delay: number;
  readonly period: number | undefined;
  readonly at: Entity | Location | undefined;
  run(): void;
  /** Called in place of `run` when the entity is gone. */
  retire(): void;
}

type Work = (work: ScheduledWork) => unknown;

export class Scheduler {
  readonly #life: Lifetime;

  constructor(life: Lifetime) {
    this.#life = life;
  }

  after(ticks: number, work: Work, { at }: ScheduleOptions = {}): ScheduledWork {
    return this.#schedule(checkedTicks(ticks, 0), undefined, at, work);
  }

  every(ticks: number, work: Work, { at, delay = ticks }: RepeatOptions = {}): ScheduledWork {
    const period = checkedTicks(ticks, 1);
    return this.#schedule(checkedTicks(delay, 0), period, at, work);
  }

  delay(ticks: number, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const abort = () => {
        work.cancel();
        reject(signal?.reason);
      };
      const work = this.after(ticks, () => {
        signal?.removeEventListener('abort', abort);
        resolve();
        requestDrain();
      });
      signal?.addEventListener('abort', abort);
    });
  }

  call<T>(code: () => T, options?: ScheduleOptions): Promise<Awaited<T>> {
    return new Promise((resolve, reject) => {
      const run = async () => resolve(await code());
      const gone = () => reject(new InvalidValueError('The entity was removed before the work could run.'));
      this.#schedule(0, undefined, options?.at, () => run().catch(reject), gone);
    });
  }

  #schedule(delay: number, period: number | undefined, at: Job['at'], work: Work, gone?: () => void): ScheduledWork {
    const life = this.#life;
    life.assertRunning('schedule work');
    // Java keeps the job until its next collection, so work that is over is let go of here.
    let guarded: ((handle: ScheduledWork) => unknown) | undefined = life.guard('a scheduled task', work);
    let stop: (() => void) | undefined;
    const cancel = life.own(() => {
      guarded = undefined;
      stop?.();
    });
    const handle = { cancel };
    const finish = () => {
      stop = undefined;
      cancel();
    };
    const job: Job = {
      delay,
      period,
      at,
      run() {
        const due = guarded;
        if (!due) return;
        if (period === undefined) finish();
        if (due(handle)) requestDrain();
      },
      retire() {
        cancel();
        gone?.();
      },
    };
    try {
      const cancelJob = (isFolia() ? scheduleOnFolia : scheduleOnBukkit)(life.plugin, job);
      // On another thread the work may already have run, and cancelled itself.
      if (guarded !== undefined) stop = cancelJob;
      else if (period !== undefined) cancelJob();
    } catch (error) {
      finish();
      throw error;
    }
    return handle;
  }
}

function checkedTicks(ticks: number, least: number): number {
  if (Number.isInteger(ticks) && ticks >= least && ticks < 2 ** 31) return ticks;
  throw new InvalidValueError(
    `Ticks must be a whole number from ${least} to 2147483647, not ${ticks}. A second has 20.`,
  );
}
