import { checkFunction, checkNumber } from '#common/checks.js';
import { refuseNumber } from '#common/errors.js';
import { checkNoExtra } from '#common/extra-arguments.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import { Structure } from '#common/structure.js';
import { checkQuantile } from '../checks.js';
import { checkAddition } from './checks.js';
import { DEFAULT_ACCURACY, QuantileSketch } from './quantile-sketch.js';
import { checkAccuracy, type QuantileSketchJSON } from './sketch-json.js';
import { StepClock } from './step-clock.js';

/** The options of a {@link RollingSketch}. */
export interface RollingSketchOptions {
  /** How long a value is kept, in milliseconds. A value may expire up to one step earlier. */
  window: number;
  /**
   * How many steps the window is divided into. The values that were added during one step expire
   * together. The default is 10.
   */
  steps?: number | undefined;
  /**
   * The maximum relative error of a quantile. It must be at least 0.0001 and less than 1. The
   * default is 0.01.
   */
  accuracy?: number | undefined;
  /** Returns the current time in milliseconds. The default is `Date.now`. */
  now?: (() => number) | undefined;
}

/** The values that were added during one step. */
interface Part {
  step: number;
  sketch: QuantileSketch;
  next: Part | undefined;
}

const CREATE = 'create RollingSketch';
const ADD = 'add to RollingSketch';
const READ = 'read RollingSketch';

const OPTIONS: OptionNames<RollingSketchOptions> = {
  window: true,
  steps: true,
  accuracy: true,
  now: true,
};

/**
 * Estimates quantiles of the values that were added in the last `window` milliseconds, to within
 * one step. It keeps a `QuantileSketch` for each step, and starts no timer.
 *
 * The first read after a step expires merges those sketches, in O(steps × buckets). So does the
 * first read of a new or cleared sketch. The costs of the reading methods leave that merge out.
 */
export class RollingSketch extends Structure {
  readonly #clock: StepClock;
  readonly #steps: number;
  readonly #accuracy: number;
  /** The steps in the window that have values, linked from the oldest to the newest. */
  #oldest: Part | undefined = undefined;
  #newest: Part | undefined = undefined;
  #count = 0;
  /** All the parts together. A read builds it, and `add` keeps it current until a part expires. */
  #merged: QuantileSketch | undefined = undefined;

  /** Creates an empty sketch. O(1), however many steps it has. */
  constructor(options: RollingSketchOptions) {
    super();
    checkOptions(CREATE, options, OPTIONS);
    const { window, steps = 10, accuracy = DEFAULT_ACCURACY, now = () => Date.now() } = options;
    if (!Number.isFinite(window) || window <= 0) {
      refuseNumber(CREATE, 'window must be a positive, finite number of milliseconds', window);
    }
    if (!Number.isSafeInteger(steps) || steps < 1) {
      refuseNumber(CREATE, 'steps must be a positive integer', steps);
    }
    checkAccuracy(CREATE, accuracy);
    checkFunction(CREATE, 'now', now);
    this.#clock = new StepClock(now, window, steps);
    this.#steps = steps;
    this.#accuracy = accuracy;
  }

  /** The number of values in the window. O(1) amortised. */
  get count(): number {
    this.#advance(READ);
    return this.#count;
  }

  /** The exact smallest value in the window, or `undefined` if the window is empty. O(1). */
  get min(): number | undefined {
    return this.#read().min;
  }

  /** The exact largest value in the window, or `undefined` if the window is empty. O(1). */
  get max(): number | undefined {
    return this.#read().max;
  }

  /** The sum of the values in the window. O(1). */
  get sum(): number {
    return this.#read().sum;
  }

  /** @internal */
  ordkitContents(): unknown {
    return this.toJSON();
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'RollingSketch';
  }

  /** Returns whether the window has no values. O(1) amortised. */
  isEmpty(): boolean {
    return this.count === 0;
  }

  /** Adds a finite number `count` times, or once by default. O(1) amortised. */
  add(value: number, count = 1): void {
    checkNoExtra(ADD, 'it takes one value and its count', arguments[2]);
    const step = this.#advance(ADD);
    checkAddition(ADD, value, count, this.#count);
    const part = this.#newest?.step === step ? this.#newest : this.#addPart(step);
    part.sketch.add(value, count);
    this.#merged?.add(value, count);
    this.#count += count;
  }

  /**
   * Estimates the quantile `q`, from 0 to 1, of the values in the window. Returns `undefined` if
   * the window is empty. O(buckets).
   */
  quantile(q: number): number | undefined {
    checkQuantile(READ, q);
    return this.#read().quantile(q);
  }

  /** Estimates the median of the window, as `quantile(0.5)` does. O(buckets). */
  median(): number | undefined {
    return this.quantile(0.5);
  }

  /**
   * Estimates the fraction of the values in the window that are less than or equal to `value`, or
   * returns `undefined` if the window is empty. The result is from 0 to 1. It may also count values
   * that exceed `value` by a relative difference of up to twice `accuracy`. O(buckets).
   */
  fractionAtMost(value: number): number | undefined {
    checkNumber(READ, 'value', value);
    return this.#read().fractionAtMost(value);
  }

  /**
   * Returns an independent `QuantileSketch` of the window, which you can merge or send. O(buckets).
   */
  snapshot(): QuantileSketch {
    const copy = this.#emptySketch();
    copy.merge(this.#read());
    return copy;
  }

  /** Removes every value. O(1). */
  clear(): void {
    this.#oldest = this.#newest = undefined;
    this.#count = 0;
    this.#merged = undefined;
  }

  /** Returns the window as plain data that `QuantileSketch.fromJSON` can read. O(buckets). */
  toJSON(): QuantileSketchJSON {
    return this.#read().toJSON();
  }

  /** @internal */
  protected ordkitPrint(): string {
    const sketch = this.#read();
    const figures = `min: ${sketch.min}, median: ${sketch.median()}, max: ${sketch.max}`;
    return `RollingSketch(${sketch.count}) {${sketch.isEmpty() ? '' : ` ${figures} `}}`;
  }

  /** Drops the parts that have left the window, and gives the current step. */
  #advance(action: string): number {
    const step = this.#clock.read(action);
    while (this.#oldest && step - this.#oldest.step >= this.#steps) this.#expire(this.#oldest);
    return step;
  }

  #addPart(step: number): Part {
    const part = { step, sketch: this.#emptySketch(), next: undefined };
    if (this.#newest) this.#newest.next = part;
    this.#oldest ??= part;
    return (this.#newest = part);
  }

  #expire(oldest: Part): void {
    this.#oldest = oldest.next;
    if (!oldest.next) this.#newest = undefined;
    this.#count -= oldest.sketch.count;
    this.#merged = undefined;
  }

  #read(): QuantileSketch {
    this.#advance(READ);
    if (!this.#merged) {
      this.#merged = this.#emptySketch();
      for (let part = this.#oldest; part; part = part.next) this.#merged.merge(part.sketch);
    }
    return this.#merged;
  }

  #emptySketch(): QuantileSketch {
    return new QuantileSketch({ accuracy: this.#accuracy });
  }
}
