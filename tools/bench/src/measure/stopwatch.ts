import { inTurn } from './field.js';
import type { Row } from './results.js';
import { summarise } from './statistics.js';

export async function timed(work: () => unknown): Promise<number> {
  const start = process.hrtime.bigint();
  await work();
  return Number(process.hrtime.bigint() - start);
}

/** Takes samples of each in turn, after one round that does not count. Each gives nanoseconds. */
export async function timeRows(
  column: string,
  rounds: number,
  samplers: Readonly<Record<string, () => Promise<number>>>,
): Promise<Row[]> {
  const lanes = Object.entries(samplers).map(([label, sample]) => ({ label, sample, samples: [] as number[] }));
  for (let round = 0; round <= rounds; round++) {
    for (const { sample, samples } of inTurn(lanes, round)) samples.push(await sample());
  }
  return lanes.map(({ label, samples }) => ({ label, unit: 'ns', cells: { [column]: summarise(samples.slice(1)) } }));
}
