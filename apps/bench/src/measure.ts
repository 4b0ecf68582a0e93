import { usedBytes } from '#testing/memory.js';
import type { Trial } from './workload.js';

/** What one process finds out about one contender. */
export interface Measurement {
  /** The median, for one operation. */
  nanoseconds: number;
  checksum: string;
  /** For one element, if the trial can be weighed. */
  bytes?: number;
}

const WARM_UP = { runs: 3, milliseconds: 200 };
const TIMED = { runs: 5, milliseconds: 300 };
/** A phase that has taken this long ends, however few runs it has had. */
const PATIENCE_MS = 1000;
/** Small structures are weighed in numbers, so that the heap's noise does not count. */
const WEIGHED_ELEMENTS = 200_000;

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Warms a trial up and times it. Every run must give the same checksum. */
export async function time(trial: Trial): Promise<Measurement> {
  const checksums = new Set<number>();
  const repeat = async ({ runs, milliseconds }: typeof TIMED): Promise<number[]> => {
    const times: number[] = [];
    for (let total = 0; total < (times.length < runs ? PATIENCE_MS : milliseconds);) {
      const start = performance.now();
      checksums.add(await trial.run());
      times.push(performance.now() - start);
      total += times.at(-1)!;
    }
    return times;
  };
  await repeat(WARM_UP);
  const nanoseconds = (median(await repeat(TIMED)) * 1e6) / trial.operations;
  if (checksums.size > 1) throw new Error(`The checksum varies: ${[...checksums].join(', ')}`);
  return { nanoseconds, checksum: String([...checksums][0]) };
}

/** The bytes that a structure adds for each element, apart from the elements themselves. */
export function weigh(build: () => unknown, size: number): number {
  const before = usedBytes();
  const copies = Array.from({ length: Math.ceil(WEIGHED_ELEMENTS / size) }, build);
  return (usedBytes() - before) / (copies.length * size);
}
