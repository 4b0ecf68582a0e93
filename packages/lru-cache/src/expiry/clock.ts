import { refuseNumber } from '#common/errors.js';

/** The two system clocks are coarse, so a smaller gap between them is no sign of a step. */
const TOLERANCE_MS = 100;
/** Timestamps that arrive out of order lie closer together than this. */
const LONGEST_JITTER_MS = 5000;

/** The system's clocks when this module was loaded. There is no `date` if a test had faked it by then. */
const REAL = /* @__PURE__ */ findRealClocks();

function findRealClocks(): { date: unknown; steady: unknown } {
  const isNative = String(Date.now).includes('[native code]');
  return { date: isNative ? Date.now : undefined, steady: globalThis.performance?.now };
}

/** The system's steady clock, unless a test has faked only one of the two, or there is none. */
function readSteadyClock(): number | undefined {
  const { performance } = globalThis;
  const isDateReal = Date.now === REAL.date;
  return isDateReal === (performance?.now === REAL.steady) ? performance?.now() : undefined;
}

/**
 * A cache's own time, which never goes back. It equals the clock until that steps back.
 *
 * A small step back is jitter, and the time stands still until the clock has caught up. Nobody knows
 * how much time passed around a larger step, so its size counts as time gone by. A step can also hide
 * between two readings. With the default clock, the steady one shows how much time really passed.
 */
export class Clock {
  readonly #custom: (() => number) | undefined;
  readonly #jitter: number;
  #lastSeen = -Infinity;
  #reading = -Infinity;
  #steadyReading: number | undefined;
  #lead = 0;

  /** A step as long as `lifetime`, the cache's ttl, is never small. */
  constructor(custom: (() => number) | undefined, lifetime: number) {
    this.#custom = custom;
    this.#jitter = Math.min(lifetime, LONGEST_JITTER_MS);
  }

  /** The last reading that was not jitter. */
  get reading(): number {
    return this.#reading;
  }

  now(): number {
    const custom = this.#custom;
    const seen = custom === undefined ? Date.now() : custom();
    if (seen !== this.#lastSeen || seen === -Infinity) this.advance(seen);
    return this.#reading + this.#lead;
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
    this.#lastSeen = reading;
    const shown = reading - this.#reading;
    const isJitter = shown <= 0 && -shown < this.#jitter;
    let passed = isJitter ? 0 : Math.abs(shown);
    const steadyReading = this.#custom === undefined ? readSteadyClock() : undefined;
    const measured = (steadyReading ?? NaN) - (this.#steadyReading ?? NaN);
    if (measured > passed + TOLERANCE_MS) passed = Math.ceil(measured);
    if (passed === 0) return;
    if (passed !== shown) this.#lead += passed - shown;
    this.#reading = reading;
    this.#steadyReading = steadyReading;
  }
}
