import { refuseNumber } from '#common/errors.js';

/** Timestamps of events jitter by about this much, however short the window is. */
const LEAST_TOLERANCE_MS = 1000;

/**
 * Turns a clock into the number of the current step, which never goes down.
 *
 * A clock that is a little behind counts as standing still, so that jitter does not age the values.
 * One that is more than a window behind has been reset, and the current step starts again from there.
 */
export class StepClock {
  readonly #now: () => number;
  readonly #window: number;
  readonly #steps: number;
  #step = 0;
  /** The time at which the step `#originStep` began. */
  #origin = 0;
  #originStep = 0;
  /** Readings from `#earliest` up to `#end` change nothing. The first reading is always outside. */
  #earliest = Infinity;
  #end = -Infinity;

  constructor(now: () => number, window: number, steps: number) {
    this.#now = now;
    this.#window = window;
    this.#steps = steps;
  }

  /** Reads the clock, and gives the current step. O(1). */
  read(action: string): number {
    const now = this.#now;
    const time = now();
    if (!Number.isFinite(time)) refuseNumber(action, 'now must return a finite number', time);
    if (time >= this.#end || time < this.#earliest) this.#moveTo(time);
    return this.#step;
  }

  #moveTo(time: number): void {
    if (time < this.#earliest) {
      this.#origin = time;
      this.#originStep = this.#step;
    }
    const [window, steps] = [this.#window, this.#steps];
    const reached = this.#originStep + Math.floor(((time - this.#origin) * steps) / window);
    if (reached - this.#step > steps) {
      // Nothing outlives such a gap, so counting all of its steps would only lose precision.
      // One window's worth could be rounded down, once the step's number is beyond 2^53.
      this.#step += 2 * steps;
      this.#origin = time;
      this.#originStep = this.#step;
    } else this.#step = reached;
    this.#end = this.#origin + ((this.#step - this.#originStep + 1) * window) / steps;
    this.#earliest = time - Math.max(window, LEAST_TOLERANCE_MS);
  }
}
