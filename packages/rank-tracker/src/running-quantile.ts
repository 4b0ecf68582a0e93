import { checkNumber } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { refuseNumber } from '#common/errors.js';
import { refuseArguments } from '#common/extra-arguments.js';
import { type JSONNumber, toJSONKey } from '#common/json.js';
import { checkOptions, NO_OPTIONS, type OptionNames } from '#common/options.js';
import { checkQuantile } from './checks.js';
import { quantilePosition } from './quantile-position.js';
import { SortedList } from './sorted-list.js';

/** The options of a {@link RunningQuantile}. */
export interface RunningQuantileOptions {
  /** How many of the most recent values to keep. By default, all values are kept. */
  window?: number | undefined;
}

const OPTIONS: OptionNames<RunningQuantileOptions> = { window: true };

/** Tracks exact quantiles of a stream of numbers, or of its last `window` values. */
export class RunningQuantile extends Collection<number> {
  readonly #sorted = new SortedList<number>();
  readonly #window: number;
  /** The window in arrival order: it grows until full, then is a ring that starts at `#oldest`. */
  #recent: number[] = [];
  #oldest = 0;

  /** Creates an empty tracker. O(1), however large the window is. */
  constructor(options: RunningQuantileOptions = NO_OPTIONS) {
    super();
    checkOptions('create RunningQuantile', options, OPTIONS);
    const { window = Infinity } = options;
    if (!((Number.isInteger(window) && window > 0) || window === Infinity)) {
      refuseNumber('create RunningQuantile', 'window must be a positive integer', window);
    }
    this.#window = window;
  }

  /** The number of values in the window. O(1). */
  get size(): number {
    return this.#sorted.size;
  }

  /** @internal */
  override ordkitContents(): unknown {
    return this.toJSON();
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'RunningQuantile';
  }

  /**
   * Adds a value, which can be any number except NaN. If the window is full, the oldest value is
   * removed. O(log n).
   */
  add(value: number): void {
    if (arguments.length > 1)
      refuseArguments(
        'add to RunningQuantile',
        'it takes one value, and no count',
        arguments.length,
      );
    checkNumber('add to RunningQuantile', 'value', value);
    // The list cannot tell -0 from 0, so it could drop the wrong one of the two.
    const number = value + 0;
    if (this.size === this.#window) {
      this.#sorted.delete(this.#recent[this.#oldest]);
      this.#recent[this.#oldest] = number;
      this.#oldest = (this.#oldest + 1) % this.#window;
    } else if (this.#window !== Infinity) this.#recent.push(number);
    this.#sorted.add(number);
  }

  /**
   * Returns the median, or `undefined` if there are no values. For an even number of values, it is
   * halfway between the middle two. O(log n).
   */
  median(): number | undefined {
    return this.quantile(0.5);
  }

  /**
   * Returns the quantile `q`, from 0 to 1, or `undefined` if there are no values. It is the value
   * at index `q * (size - 1)` in sorted order, with linear interpolation between indexes. O(log n).
   */
  quantile(q: number): number | undefined {
    checkQuantile('read RunningQuantile', q);
    if (this.size === 0) return undefined;
    const position = quantilePosition(q, this.size);
    const index = Math.floor(position);
    const low = this.#sorted.at(index)!;
    if (position === index) return low;
    return interpolate(low, this.#sorted.at(index + 1)!, position - index);
  }

  /** Removes every value. O(1). */
  clear(): void {
    this.#sorted.clear();
    this.#recent = [];
    this.#oldest = 0;
  }

  /** @internal */
  protected override ordkitIterator(): IterableIterator<number> {
    return this.#sorted[Symbol.iterator]();
  }

  /** Returns a new array of the values in the window, smallest first. O(n). */
  toArray(): number[] {
    return this.#sorted.toArray();
  }

  /**
   * Returns the values as an array for `JSON.stringify`. Adding them to a new tracker in that order
   * restores this one. An infinite value is a string. O(n).
   */
  toJSON(): JSONNumber[] {
    if (this.#window === Infinity) return this.#sorted.toJSON();
    const oldestFirst = this.#recent
      .slice(this.#oldest)
      .concat(this.#recent.slice(0, this.#oldest));
    return oldestFirst.map(toJSONKey);
  }
}

/** The point a `fraction` (strictly between 0 and 1) of the way from `low` to `high`. */
function interpolate(low: number, high: number, fraction: number): number {
  const span = high - low;
  if (span < Infinity) return low + span * fraction;
  // The limit of interpolating between -x and x as x grows.
  if (low === -Infinity && high === Infinity) {
    return fraction === 0.5 ? 0 : (fraction - 0.5) * Infinity;
  }
  // An end is infinite or the span overflowed. Weighing the ends one by one copes with both.
  return low * (1 - fraction) + high * fraction;
}
