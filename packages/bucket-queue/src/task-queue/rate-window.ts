import { refuseNumber } from '#common/errors.js';
import { KnownOptions } from '#common/known-options.js';
import { Deque } from '@ordkit/linked-list';
import type { RateLimit } from './types.js';

const OPTIONS = /* @__PURE__ */ new KnownOptions<RateLimit>(
  { count: 'number', interval: 'number' },
  { intervalCap: ['count'], limit: ['count'] },
);

/**
 * The recent starts, on a clock that cannot be set. A start is reserved first and dated when it has
 * happened, because a busy event loop can put any time between the two.
 */
export class RateWindow {
  readonly #count: number;
  readonly #interval: number;
  readonly #times = new Deque<number>();
  #reserved = 0;

  constructor(action: string, rate: RateLimit) {
    OPTIONS.check(action, rate, 'rate');
    const { count, interval } = rate;
    if (!Number.isInteger(count) || count < 1) {
      refuseNumber(action, 'rate.count must be a positive integer', count);
    }
    if (!Number.isFinite(interval) || interval <= 0) {
      refuseNumber(action, 'rate.interval must be a positive number of milliseconds', interval);
    }
    this.#count = count;
    this.#interval = interval;
  }

  /** Reserves a start and gives 0, or gives the least milliseconds until one may be. O(1) amortised. */
  reserve(): number {
    const times = this.#times;
    const now = performance.now();
    while (times.size > 0 && times.at(0)! + this.#interval <= now) times.shift();
    if (times.size + this.#reserved >= this.#count) {
      return times.size > 0 ? times.at(0)! + this.#interval - now : this.#interval;
    }
    this.#reserved++;
    return 0;
  }

  /** Dates a reserved start. */
  use(): void {
    this.#reserved--;
    this.#times.push(performance.now());
  }

  /** Gives back a reserved start that did not happen. */
  release(): void {
    this.#reserved--;
  }
}
