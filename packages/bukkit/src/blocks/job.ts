import { Bukkit, Location } from '#api';
import { BlocksError } from '../errors.js';
import type { Lifetime } from '../plugin/lifetime.js';
import type { ScheduledWork, Scheduler } from '../scheduler/scheduler.js';
import { isFolia, supports } from '../server/flavour.js';
import { ownClass } from '../server/own-classes.js';
import { type Box, type Column, columnsOf, describe } from './box.js';
import { blockCount } from './volume.js';

/** bbmc.bukkit.blocks.Sweep */
export interface Sweep {
  advance(chunkX: number, chunkZ: number, done: number, nanos: number): number;
}

export interface JobPlan {
  readonly box: Box;
  readonly sweep: Sweep;
  readonly writes: boolean;
  readonly millisPerTick: number;
}

interface OpenColumn extends Column {
  layersDone: number;
  /** A bbmc.bukkit.blocks.ChunkHold, on a server that can load chunks in the background. */
  readonly hold: { isReady(): boolean; release(): void } | undefined;
  /** Its task in its own region, on Folia. */
  task?: ScheduledWork;
}

/** Enough to keep Paper's chunk workers busy, and few enough to cost little memory. */
const chunksAtOnce = 16;

/** Takes one box through its chunks, with the time that it is granted in each tick. */
export class BlockJob {
  readonly plan: JobPlan;
  readonly #life: Lifetime;
  readonly #scheduler: Scheduler;
  readonly #settle: (failure?: { reason: unknown }) => void;
  readonly #waiting: Iterator<Column, void>;
  readonly #open = new Set<OpenColumn>();
  #blocksDone = 0;
  #millisLeft = 0;
  #ended = false;

  constructor(life: Lifetime, scheduler: Scheduler, plan: JobPlan, settle: (failure?: { reason: unknown }) => void) {
    this.plan = plan;
    this.#life = life;
    this.#scheduler = scheduler;
    this.#settle = settle;
    this.#waiting = columnsOf(plan.box);
  }

  /** Gives how much of the time is spoken for. On Folia that is all of it, since the regions spend it later. */
  grant(millis: number): number {
    this.#millisLeft = millis;
    this.#guarded(() => {
      const { world } = this.plan.box;
      if (Bukkit.getWorld(world.getUID()) !== world) return this.cutShort(`${world.getName()} was unloaded`);
      this.#openColumns();
      // A set's iterator also meets what is added on the way.
      for (const column of this.#open) {
        if (isFolia()) this.#handToRegion(column);
        else this.#advance(column);
      }
    });
    return isFolia() ? millis : millis - this.#millisLeft;
  }

  cutShort(why: string, cause?: unknown): void {
    const { box, writes } = this.plan;
    const progress = `${this.#blocksDone} of its ${blockCount(box.size)} blocks were ${writes ? 'placed' : 'read'}`;
    const message = `Work on ${describe(box)} stopped when ${progress}, because ${why}.`;
    this.end({ reason: new BlocksError(message, this.#blocksDone, cause === undefined ? undefined : { cause }) });
  }

  /** Only the first call counts. An event that placing a block fires may call it in the middle of the work. */
  end(failure?: { reason: unknown }): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#settle(failure);
    for (const column of this.#open) this.#close(column);
  }

  #openColumns(): void {
    const { world } = this.plan.box;
    while (!this.#ended && this.#open.size < chunksAtOnce) {
      const { value: column } = this.#waiting.next();
      if (!column) return;
      // Servers of Minecraft 1.12 have a getChunkAtAsync too, but no futures and no tickets.
      const hold = supports(world, 'getChunkAtAsyncUrgently')
        ? new (ownClass('blocks.ChunkHold'))(this.#life.plugin, world, column.chunkX, column.chunkZ)
        : undefined;
      this.#open.add({ ...column, layersDone: 0, hold });
    }
  }

  #handToRegion(column: OpenColumn): void {
    column.task ??= this.#scheduler.every(1, () => this.#guarded(() => this.#advance(column)), {
      at: new Location(this.plan.box.world, column.chunkX * 16, 0, column.chunkZ * 16),
    });
  }

  #advance(column: OpenColumn): void {
    if (this.#millisLeft <= 0 || column.hold?.isReady() === false) return;
    const { box, sweep } = this.plan;
    const start = performance.now();
    const layers = sweep.advance(column.chunkX, column.chunkZ, column.layersDone, Math.ceil(this.#millisLeft * 1e6));
    this.#blocksDone += (layers - column.layersDone) * column.area;
    column.layersDone = layers;
    if (layers === box.size[1]) {
      this.#close(column);
      this.#openColumns();
    }
    this.#millisLeft -= performance.now() - start;
    if (this.#blocksDone === blockCount(box.size)) this.end();
  }

  #close(column: OpenColumn): void {
    this.#open.delete(column);
    column.task?.cancel();
    column.hold?.release();
  }

  #guarded(work: () => void): void {
    try {
      if (!this.#ended) work();
    } catch (error) {
      this.cutShort(`of ${error}`.replace(/\.$/, ''), error);
    }
  }
}
