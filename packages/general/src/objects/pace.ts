// When the collector is next due. What makes work for it says so here.

import { frame } from '../frame/connection.js';
import { Header, Pressure } from '../generated/numbers.js';

const SWEEP_INTERVAL = 8192;

let untilSweep = SWEEP_INTERVAL;

export function noteOldWrappers(count: number): void {
  untilSweep -= count;
}

export function isSweepDue(): boolean {
  return untilSweep < 0;
}

/** A sweep visits every handle, so the more survive it, the later the next. */
export function noteSweep(survivors: number): void {
  untilSweep = SWEEP_INTERVAL + survivors;
}

/** Asks for a full collection at the next safe point. */
export function requestFullCollection(): void {
  frame.ints[Header.PRESSURE] = Pressure.MAJOR;
}
