import { usedBytes } from '#testing/memory.js';
import type { Trial } from './workload.js';

/** One timed stretch of work. */
export interface Lap {
  /** For one operation. */
  nanoseconds: number;
  milliseconds: number;
}

const WARM_UP = { runs: 3, milliseconds: 400 };
/** A warm-up that has taken this long ends, however few runs it has had. */
const PATIENCE_MS = 1000;
/** Long enough that refilling the CPU's cache after another contender's lap hardly counts. */
const LAP_MS = 25;
/** Small structures are weighed in numbers, so that the heap's noise does not count. */
const WEIGHED_ELEMENTS = 200_000;

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Times a trial. Every run must give the same checksum. */
export class Stopwatch {
  readonly #trial: Trial;
  readonly #checksums = new Set<number>();

  constructor(trial: Trial) {
    this.#trial = trial;
  }

  async warmUp(): Promise<void> {
    const start = performance.now();
    const budget = (runs: number): number =>
      runs < WARM_UP.runs ? PATIENCE_MS : WARM_UP.milliseconds;
    for (let runs = 0; performance.now() - start < budget(runs); runs++) await this.#run();
  }

  async lap(): Promise<Lap> {
    const start = performance.now();
    for (let runs = 1; ; runs++) {
      await this.#run();
      const milliseconds = performance.now() - start;
      if (milliseconds < LAP_MS) continue;
      return { milliseconds, nanoseconds: (milliseconds * 1e6) / (runs * this.#trial.operations) };
    }
  }

  checksum(): string {
    const all = [...this.#checksums];
    if (all.length > 1) throw new Error(`The checksum varies: ${all.join(', ')}`);
    return String(all[0]);
  }

  async #run(): Promise<void> {
    this.#checksums.add(await this.#trial.run());
  }
}

/** The bytes that a structure adds for each element, apart from the elements themselves. */
export function weigh(build: () => unknown, size: number): number {
  const before = usedBytes();
  const copies = Array.from({ length: Math.ceil(WEIGHED_ELEMENTS / size) }, build);
  return (usedBytes() - before) / (copies.length * size);
}
