import type { RateLimit } from './types.js';

/** The answer to "when?" that means "at once". Every other answer is a later `performance.now()`. */
export const NOW = 0;

/** Twenty costs of 0.05 add up to slightly more than 1, and must still fit a count of 1. */
const ROUNDING_ALLOWANCE = 1 + 1e-12;

interface Start {
  readonly time: number;
  readonly cost: number;
  next: Start | undefined;
}

/**
 * The recent starts, on a clock that cannot be set. A start is reserved first and dated when it has
 * happened, because a busy event loop can put any time between the two. Without a rate, it reads no
 * clock and counts only the reservations, since a rate may be set before they are used.
 */
export class RateWindow {
  #rate: RateLimit | undefined;
  #oldest: Start | undefined = undefined;
  #newest: Start | undefined = undefined;
  /** The number and the total cost of the dated and the reserved starts. */
  #starts = 0;
  #spent = 0;

  constructor(rate: RateLimit | undefined) {
    this.#rate = rate;
  }

  get rate(): RateLimit | undefined {
    return this.#rate;
  }

  /** The starts that are still in the old window count against the new rate. */
  set rate(rate: RateLimit | undefined) {
    this.#expire(performance.now(), this.#rate?.interval ?? 0);
    this.#rate = rate;
  }

  /** The highest cost that can ever fit. */
  get maxCost(): number {
    return this.#rate ? this.#rate.count : Infinity;
  }

  /** The time at which the last dated start leaves the window. */
  get emptyAt(): number {
    return this.#rate && this.#newest ? this.#newest.time + this.#rate.interval : NOW;
  }

  /** `NOW` if the cost fits, or else the next time at which it might. O(1) amortised. */
  nextChance(cost: number): number {
    if (!this.#rate) return NOW;
    const { count, interval } = this.#rate;
    const now = performance.now();
    this.#expire(now, interval);
    if (this.#spent + cost <= count * ROUNDING_ALLOWANCE) return NOW;
    return (this.#oldest?.time ?? now) + interval;
  }

  reserve(cost: number): void {
    this.#starts++;
    this.#spent += cost;
  }

  /** Dates a reserved start. */
  use(cost: number): void {
    if (!this.#rate || cost === 0) return this.release(cost);
    const start = { time: performance.now(), cost, next: undefined };
    if (this.#newest) this.#newest.next = start;
    else this.#oldest = start;
    this.#newest = start;
  }

  /** Stops counting a start. */
  release(cost: number): void {
    // Starting again from zero keeps rounding errors from building up.
    this.#spent = --this.#starts === 0 ? 0 : this.#spent - cost;
  }

  #expire(now: number, interval: number): void {
    while (this.#oldest && this.#oldest.time + interval <= now) {
      this.release(this.#oldest.cost);
      this.#oldest = this.#oldest.next;
    }
    if (!this.#oldest) this.#newest = undefined;
  }
}
