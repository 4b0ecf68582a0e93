/**
 * A 4-ary min-heap in a Float64Array: the children of `i` are at `4i + 1` to `4i + 4`. Every cell
 * past the end holds Infinity, so all four children can be read without a bounds test. A max-heap
 * stores the numbers negated, which is exact.
 */
import { checkCount, checkNumber } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { checkNoExtra, refuseArguments } from '#common/extra-arguments.js';
import { type JSONNumber, toJSONKey } from '#common/json.js';
import { SHRINK_FLOOR } from '#common/shrinking.js';

/** Cells past the capacity, for the last parent's missing children. */
const PADDING = 4;
const MIN_CAPACITY = 4;

function allocate(capacity: number): Float64Array {
  return new Float64Array(capacity + PADDING).fill(Infinity);
}

/** Fills the hole at the root with `key`. */
function sink(keys: Float64Array, size: number, key: number): void {
  let hole = 0;
  for (let first = 1; first < size; first = 4 * hole + 1) {
    // Which child is smallest is a coin toss, so arithmetic beats a branch. All six comparisons
    // run side by side, which is quicker than two rounds of a tournament.
    const a = keys[first];
    const b = keys[first + 1];
    const c = keys[first + 2];
    const d = keys[first + 3];
    const left = +(b < a);
    const right = 2 + +(d < c);
    const isRight = (+(c < a) & +(c < b)) | (+(d < a) & +(d < b));
    const child = first + (((left ^ right) & -isRight) ^ left);
    if (keys[child] >= key) break;
    keys[hole] = keys[child];
    hole = child;
  }
  keys[hole] = key;
}

/** The members that `MinHeap` and `MaxHeap` share. */
abstract class NumberHeap extends Collection<number> {
  readonly #sign: number;
  readonly #maxSize: number;
  #keys = allocate(MIN_CAPACITY);
  #size = 0;

  /** @internal */
  constructor(sign: 1 | -1, maxSize: number, extra: unknown) {
    super();
    const action = `create ${this[Symbol.toStringTag]}`;
    checkCount(action, 'maxSize', maxSize);
    checkNoExtra(action, 'it takes only maxSize', extra);
    this.#sign = sign;
    this.#maxSize = maxSize;
  }

  /** The number of values. O(1). */
  get size(): number {
    return this.#size;
  }

  /** The most values that the heap can hold, or Infinity. O(1). */
  get maxSize(): number {
    return this.#maxSize;
  }

  /**
   * Adds a number and returns `true`. If the heap is full, it adds nothing and returns `false`.
   * O(log n).
   */
  push(value: number): boolean {
    if (arguments.length > 1)
      refuseArguments(
        'push',
        'push one number at a time, as only a Heap has pushAll',
        arguments.length,
      );
    checkNumber('push', 'the value', value);
    let hole = this.#size;
    if (hole >= this.#maxSize) return false;
    if (hole + PADDING === this.#keys.length) this.#resize(Math.min(2 * hole, this.#maxSize));
    const keys = this.#keys;
    const key = value * this.#sign;
    this.#size++;
    while (hole > 0 && key < keys[(hole - 1) >> 2]) {
      keys[hole] = keys[(hole - 1) >> 2];
      hole = (hole - 1) >> 2;
    }
    keys[hole] = key;
    return true;
  }

  /** Returns the next number, or `undefined` if the heap is empty. O(1). */
  peek(): number | undefined {
    return this.#size === 0 ? undefined : this.#keys[0] * this.#sign;
  }

  /** Removes and returns the next number, or `undefined` if the heap is empty. O(log n). */
  pop(): number | undefined {
    if (this.#size === 0) return undefined;
    const keys = this.#keys;
    const top = keys[0];
    const size = --this.#size;
    const last = keys[size];
    keys[size] = Infinity;
    if (size > 0) sink(keys, size, last);
    if (size < keys.length >> 3 && keys.length > SHRINK_FLOOR) this.#resize(2 * size);
    return top * this.#sign;
  }

  /** Removes every number. O(1). */
  clear(): void {
    this.#keys = allocate(MIN_CAPACITY);
    this.#size = 0;
  }

  /** Returns the numbers. The next one is first, and the rest are in any order. O(n). */
  toArray(): number[] {
    return Array.from(this.#keys.subarray(0, this.#size), (key) => key * this.#sign);
  }

  /** Returns `toArray()` for `JSON.stringify`, with an infinite number as a string. O(n). */
  toJSON(): JSONNumber[] {
    return this.toArray().map(toJSONKey);
  }

  /**
   * Pops and yields numbers until the heap is empty, including any pushed meanwhile. O(log n) each.
   */
  *drain(): IterableIterator<number> {
    while (this.#size > 0) yield this.pop()!;
  }

  /** @internal */
  override ordkitContents(): unknown {
    return Float64Array.from(this.toArray()).sort();
  }

  #resize(capacity: number): void {
    const keys = allocate(capacity);
    keys.set(this.#keys.subarray(0, this.#size));
    this.#keys = keys;
  }
}

/** A heap of numbers that returns the smallest first. `push` and `pop` take O(log n). */
export class MinHeap extends NumberHeap {
  /** Creates an empty heap. `maxSize` is only a limit, and reserves no memory. O(1). */
  constructor(maxSize: number = Infinity) {
    super(1, maxSize, arguments[1]);
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'MinHeap';
  }
}

/** A heap of numbers that returns the largest first. `push` and `pop` take O(log n). */
export class MaxHeap extends NumberHeap {
  /** Creates an empty heap. `maxSize` is only a limit, and reserves no memory. O(1). */
  constructor(maxSize: number = Infinity) {
    super(-1, maxSize, arguments[1]);
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'MaxHeap';
  }
}
