/** Anything that knows how many items wait at a level. */
export interface Sized {
  readonly size: number;
}

/** The virtual time between two turns of each level, in inverse proportion to its weight. */
export function stridesOf(weights: number[]): number[] {
  // A common multiple keeps the strides of integer weights whole, and so their ties exact.
  let multiple = 1;
  for (const weight of weights) {
    if (Number.isInteger(weight) && Number.isSafeInteger(multiple * weight)) multiple *= weight;
  }
  return weights.map((weight) => Math.min(multiple / weight, Number.MAX_VALUE));
}

/**
 * Decides whose turn it is. Without weights, the most urgent non-empty level's. With weights it is
 * stride scheduling: each waiting level counts down from its stride, and the first to reach zero is
 * served and starts again. An empty level does not count, so it can neither save up turns nor owe
 * them, and any two waiting levels keep their ratio whatever the others do.
 */
export class Turns {
  readonly #strides: number[] | undefined;
  #countdowns: number[];

  constructor(strides: number[] | undefined, countdowns: number[] = strides ?? []) {
    this.#strides = strides;
    this.#countdowns = [...countdowns];
  }

  /** The level to serve next, the most urgent of those that tie, or -1 if all are empty. */
  peek(levels: readonly Sized[]): number {
    let chosen = -1;
    for (let rank = 0; rank < levels.length; rank++) {
      if (levels[rank].size === 0) continue;
      if (!this.#strides) return rank;
      if (chosen < 0 || this.#countdowns[rank] < this.#countdowns[chosen]) chosen = rank;
    }
    return chosen;
  }

  /**
   * Like `peek`, but uses up the turn. `waiting` also counts the items that cannot be served now.
   * A level with only such items counts down past zero, so it is served next once it can be. It
   * gets that one turn, however long it waited.
   */
  advance(levels: readonly Sized[], waiting: readonly Sized[] = levels): number {
    const chosen = this.peek(levels);
    const strides = this.#strides;
    if (!strides) return chosen;
    const countdowns = this.#countdowns;
    const elapsed = Math.max(countdowns[chosen], 0);
    for (let rank = 0; rank < levels.length; rank++) {
      const restarts = rank === chosen || waiting[rank].size === 0;
      countdowns[rank] = restarts ? strides[rank] : countdowns[rank] - elapsed;
    }
    return chosen;
  }

  reset(): void {
    this.#countdowns = [...(this.#strides ?? [])];
  }

  clone(): Turns {
    return resume(this.#strides, this.#countdowns);
  }
}

function resume(strides: number[] | undefined, countdowns: number[]): Turns {
  return new Turns(strides, countdowns);
}
