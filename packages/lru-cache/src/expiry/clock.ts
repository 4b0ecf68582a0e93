import { refuseNumber } from '#common/errors.js';

/** The two system clocks are coarse, so a smaller gap between them is no sign of a step. */
const TOLERANCE_MS = 100;

/** There is none if a test faked it before this module was loaded. */
const REAL_DATE_NOW = String(Date.now).includes('[native code]') ? Date.now : undefined;
const REAL_PERFORMANCE_NOW = globalThis.performance?.now;

/** The system's steady clock, unless a test has faked only one of the two, or there is none. */
function readSteadyClock(): number | undefined {
  const { performance } = globalThis;
  const isDateReal = Date.now === REAL_DATE_NOW;
  return isDateReal === (performance?.now === REAL_PERFORMANCE_NOW)
    ? performance?.now()
    : undefined;
}

/**
 * A cache's own time, which never goes back. It equals the clock until that steps back.
 *
 * Nobody knows how much time passed around such a step, so its size counts as time gone by: a slight
 * correction costs the entries little, and a large one ends them. A step can also hide between two
 * readings. With the default clock, the steady one shows those.
 */
export class Clock {
  readonly #custom: (() => number) | undefined;
  #reading = -Infinity;
  #steadyReading: number | undefined;
  #lead = 0;

  constructor(custom: (() => number) | undefined) {
    this.#custom = custom;
  }

  /** What the clock showed last. */
  get reading(): number {
    return this.#reading;
  }

  now(): number {
    const custom = this.#custom;
    const reading = custom === undefined ? Date.now() : custom();
    if (reading !== this.#reading || reading === -Infinity) this.advance(reading);
    return reading + this.#lead;
  }

  /** What the clock shows at a time of the cache's. */
  toReading(time: number): number {
    return time - this.#lead;
  }

  /** The cache's time when the clock shows `reading`. */
  toTime(reading: number): number {
    return reading + this.#lead;
  }

  private advance(reading: number): void {
    if (!Number.isFinite(reading))
      refuseNumber('read the clock', 'now must return a number', reading);
    const shown = reading - this.#reading;
    let passed = Math.abs(shown);
    if (this.#custom === undefined) {
      const steadyReading = readSteadyClock();
      const measured = (steadyReading ?? NaN) - (this.#steadyReading ?? NaN);
      if (measured > passed + TOLERANCE_MS) passed = Math.ceil(measured);
      this.#steadyReading = steadyReading;
    }
    if (passed !== shown) this.#lead += passed - shown;
    this.#reading = reading;
  }
}
