import { requestDrain } from '@bbmc/general/internal';
import { BlocksError, InvalidValueError } from '../errors.js';
import type { Lifetime } from '../plugin/lifetime.js';
import type { ScheduledWork, Scheduler } from '../scheduler/scheduler.js';
import { overlap } from './box.js';
import { BlockJob, type JobPlan } from './job.js';
import type { BlockJobOptions } from './types.js';

/** A plugin's unfinished jobs. Together they take no more of a tick than the one with the largest budget may. */
export class JobQueue {
  readonly #life: Lifetime;
  readonly #scheduler: Scheduler;
  readonly #disabling: AbortSignal;
  /** Oldest first, each with the older ones that it must not overtake. */
  readonly #jobs = new Map<BlockJob, BlockJob[]>();
  #ticker: ScheduledWork | undefined;
  #ticks = 0;

  constructor(life: Lifetime, scheduler: Scheduler, disabling: AbortSignal) {
    this.#life = life;
    this.#scheduler = scheduler;
    this.#disabling = disabling;
    // No tick comes while onDisable hooks run, so one that awaited a job would otherwise wait in vain.
    disabling.addEventListener('abort', () => {
      for (const job of this.#jobs.keys()) job.cutShort(`${life.name} was disabled`);
    });
  }

  run(work: Omit<JobPlan, 'millisPerTick'>, { millisPerTick = 5, signal }: BlockJobOptions = {}): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#assertCanStart(millisPerTick);
      signal?.throwIfAborted();
      this.#ticker ??= this.#scheduler.every(1, () => this.#tick());
      const abort = () => job.end({ reason: signal?.reason });
      const job = new BlockJob(this.#life, this.#scheduler, { ...work, millisPerTick }, (failure) => {
        signal?.removeEventListener('abort', abort);
        this.#jobs.delete(job);
        if (failure) reject(failure.reason);
        else resolve();
        requestDrain();
      });
      signal?.addEventListener('abort', abort);
      const collides = ({ plan }: BlockJob) => (plan.writes || work.writes) && overlap(plan.box, work.box);
      this.#jobs.set(job, [...this.#jobs.keys()].filter(collides));
    });
  }

  #assertCanStart(millisPerTick: number): void {
    if (!(typeof millisPerTick === 'number' && millisPerTick > 0 && millisPerTick <= 1000)) {
      throw new InvalidValueError(`millisPerTick must be above 0 and at most 1000, not ${millisPerTick}.`);
    }
    if (this.#disabling.aborted) {
      throw new BlocksError(
        `${this.#life.name} is being disabled, so it has no more ticks. Use readBlocks, writeBlocks or fillBlocks.`,
        0,
      );
    }
  }

  #tick(): void {
    const due = [...this.#jobs].filter(([, older]) => !older.some((job) => this.#jobs.has(job))).map(([job]) => job);
    let millis = due.reduce((most, { plan }) => Math.max(most, plan.millisPerTick), 0);
    // Work goes by whole layers, so the time may run out before the last job. They take turns at being first.
    const first = this.#ticks++ % due.length;
    for (const [index, job] of [...due.slice(first), ...due.slice(0, first)].entries()) {
      millis -= job.grant(Math.min(job.plan.millisPerTick, Math.max(millis, 0) / (due.length - index)));
    }
    if (this.#jobs.size > 0) return;
    const ticker = this.#ticker;
    this.#ticker = undefined;
    ticker?.cancel();
  }
}
