/**
 * The values lie in a row of equal blocks, from `head` in the front block to just before `tail` in
 * the back one. A short deque has one block for both.
 *
 *     front [ . . a b ]   middle [ c d e f ] [ g h i j ]   back [ k . . . ]
 *
 * Blocks come and go with the contents, so a long burst copies nothing and leaves nothing behind.
 */
import { checkRoom, collect, MAX_LENGTH } from '#common/array-limit.js';
import { checkCount, checkIterable } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { refuseNumber } from '#common/errors.js';
import { refuseArguments } from '#common/extra-arguments.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import { SHRINK_FLOOR } from '#common/shrinking.js';
import { IndexOutOfBoundsError } from './errors.js';
import { Ring } from './ring.js';

/** Blocks start this long, and grow fourfold up to the shrink floor. */
const MIN_BLOCK = 16;

type Block<T> = (T | undefined)[];

/** Options of {@link Deque}. */
export interface DequeOptions {
  /**
   * The most values that the deque keeps. When it is full, adding a value at one end drops one from
   * the other.
   */
  window?: number | undefined;
}

const OPTIONS: OptionNames<DequeOptions> = { window: true };

function readWindow(options: DequeOptions): number {
  checkOptions('create Deque', options, OPTIONS);
  const { window = Infinity } = options;
  if (!(Number.isInteger(window) && window > 0) && window !== Infinity) {
    refuseNumber('create Deque', 'window must be a positive integer', window);
  }
  return window;
}

/**
 * A double-ended queue. Adding and removing at either end take amortised O(1), and `at` takes O(1).
 */
export class Deque<T> extends Collection<T> {
  #front: Block<T> = new Array(MIN_BLOCK);
  #back = this.#front;
  /** There is none while no block lies between the two. */
  #middle: Ring<Block<T>> | undefined;
  /** The block last emptied, so that a deque in steady use allocates nothing. */
  #spare: Block<T> | undefined;
  #blockSize = MIN_BLOCK;
  #head = 0;
  #tail = 0;
  /** From the start of the front block to the start of the back one. It spares each call a count. */
  #between = 0;
  /** A push below this needs no check, neither for room in the block nor for the most values. */
  #tailLimit = 0;
  /** The window, or else the engine's limit. */
  #maxSize = MAX_LENGTH;
  #hasWindow = false;

  /** Creates a deque with a copy of `values`. O(n). */
  constructor(values: Iterable<T> = [], options?: DequeOptions) {
    super();
    checkIterable('create Deque', 'values', values);
    const window = options === undefined ? Infinity : readWindow(options);
    if (window <= MAX_LENGTH) {
      this.#maxSize = window;
      this.#hasWindow = true;
    }
    for (const value of values) this.#push(value);
  }

  /** The number of values. O(1). */
  get size(): number {
    return this.#count();
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'Deque';
  }

  /** Adds one value at the back and returns the new size. Amortised O(1). */
  push(value: T): number {
    if (arguments.length > 1)
      refuseArguments('push', 'use pushAll for several values', arguments.length);
    return this.#push(value);
  }

  /** Adds one value at the front and returns the new size. Amortised O(1). */
  unshift(value: T): number {
    if (arguments.length > 1)
      refuseArguments(
        'unshift',
        'use splice(0, 0, values) or pushAll for several values',
        arguments.length,
      );
    return this.#unshift(value);
  }

  /**
   * Adds k values at the back and returns the new size. If it throws, it adds none. Amortised O(k).
   */
  pushAll(values: Iterable<T>): number {
    checkIterable('push', 'values', values);
    const added = this.#hasWindow ? lastOf(values, this.#maxSize) : collect(values);
    if (!this.#hasWindow) checkRoom(this.#count() + added.length - 1);
    for (const value of added) this.#push(value);
    return this.#count();
  }

  /** Removes and returns the last value, or `undefined` if the deque is empty. O(1). */
  pop(): T | undefined {
    return this.#pop();
  }

  /** Removes and returns the first value, or `undefined` if the deque is empty. O(1). */
  shift(): T | undefined {
    return this.#shift();
  }

  /**
   * Returns the value at an integer index, or `undefined` if that is out of range. A negative index
   * counts from the back. O(1).
   */
  at(index: number): T | undefined {
    const offset = this.#offsetOf('get', index);
    return offset < 0 || offset >= this.#count() ? undefined : this.#read(offset);
  }

  /**
   * Replaces the value at an index, and returns this deque. A negative index counts from the back.
   * Throws `IndexOutOfBoundsError` if it is out of range. O(1).
   */
  set(index: number, value: T): this {
    const offset = this.#offsetOf('set', index);
    if (offset < 0 || offset >= this.#count())
      throw new IndexOutOfBoundsError('set', index, this.#count());
    const position = this.#head + offset;
    this.#blockAt(position)[position & (this.#blockSize - 1)] = value;
    return this;
  }

  /** Returns the index of the first occurrence of the value, or -1. O(n). */
  indexOf(value: T): number {
    for (let offset = 0; offset < this.#count(); offset++) {
      const held = this.#read(offset);
      if (held === value || (held !== held && value !== value)) return offset;
    }
    return -1;
  }

  /**
   * Removes `count` values from `start` on, inserts the k `values` there, and returns the removed
   * values. An out-of-range `start` or `count` is clamped, as for an array.
   * O(count + k + the distance to the nearer end).
   */
  splice(start: number, count: number, values: Iterable<T> = []): T[] {
    if (arguments.length > 3)
      refuseArguments('splice', 'the values go in one array', arguments.length);
    this.#offsetOf('splice', start);
    checkCount('splice', 'count', count);
    checkIterable('splice', 'values', values);
    const added = this.#hasWindow ? lastOf(values, this.#maxSize) : collect(values);
    const size = this.#count();
    const before = Math.min(Math.max(this.#offsetOf('splice', start), 0), size);
    const removing = Math.min(count, size - before);
    const after = size - before - removing;
    const newSize = before + added.length + after;
    if (!this.#hasWindow) checkRoom(newSize - 1);

    const removed = this.#slice(before, removing);
    if (before < after) {
      const moved = this.#slice(0, before).concat(added);
      for (let left = before + removing; left > 0; left--) this.#shift();
      const dropped = Math.max(newSize - this.#maxSize, 0);
      for (let at = moved.length - 1; at >= dropped; at--) this.#unshift(moved[at]);
    } else {
      const moved = added.concat(this.#slice(size - after, after));
      for (let left = after + removing; left > 0; left--) this.#pop();
      for (const value of moved) this.#push(value);
    }
    return removed;
  }

  /** Removes every value. O(1). */
  clear(): void {
    this.#between = this.#head - this.#tail;
    this.#gather(MIN_BLOCK, 0);
  }

  /** Returns the values from front to back. O(n). */
  toArray(): T[] {
    return this.#slice(0, this.#count());
  }

  /** Returns the same as `toArray`, for `JSON.stringify` and snapshots. O(n). */
  toJSON(): T[] {
    return this.toArray();
  }

  /**
   * Removes and yields values from the front until the deque is empty, including any added
   * meanwhile. O(1) each.
   */
  *drain(): IterableIterator<T> {
    while (this.#count() > 0) yield this.shift() as T;
  }

  // The class itself calls these four. A subclass's versions must not see values that are only being
  // moved, nor run in the constructor, before its fields exist.

  #push(value: T): number {
    if (this.#tail >= this.#tailLimit) this.#prepareBack();
    const tail = this.#tail;
    this.#back[tail] = value;
    this.#tail = tail + 1;
    return this.#count();
  }

  #unshift(value: T): number {
    if (this.#count() === this.#maxSize) this.#dropLast();
    if (this.#head === 0) this.#extendFront();
    this.#front[--this.#head] = value;
    return this.#count();
  }

  #pop(): T | undefined {
    if (this.#count() === 0) return undefined;
    if (this.#tail === 0) this.#retractBack();
    const back = this.#back;
    const value = back[--this.#tail];
    back[this.#tail] = undefined;
    return value;
  }

  #shift(): T | undefined {
    if (this.#count() === 0) return undefined;
    if (this.#head === this.#blockSize) this.#retractFront();
    const front = this.#front;
    const head = this.#head;
    const value = front[head];
    front[head] = undefined;
    this.#head = head + 1;
    return value;
  }

  #offsetOf(action: string, index: number): number {
    if (!Number.isInteger(index)) throw new IndexOutOfBoundsError(action, index, this.#count());
    return index < 0 ? index + this.#count() : index;
  }

  #read(offset: number): T {
    const position = this.#head + offset;
    return this.#blockAt(position)[position & (this.#blockSize - 1)] as T;
  }

  /** Positions count from the start of the front block. */
  #blockAt(position: number): Block<T> {
    const number = position >> (31 - Math.clz32(this.#blockSize));
    if (number === 0) return this.#front;
    const middle = this.#middle;
    return middle !== undefined && number <= middle.size ? middle.at(number - 1) : this.#back;
  }

  #slice(offset: number, count: number): T[] {
    const values = new Array<T>(count);
    for (let at = 0; at < count; at++) values[at] = this.#read(offset + at);
    return values;
  }

  // A private getter would not be inlined, and `| 0` spares each call two checks for overflow.
  #count(): number {
    return (this.#between + this.#tail - this.#head) | 0;
  }

  #prepareBack(): void {
    if (this.#count() === this.#maxSize) this.#dropFirst();
    if (this.#tail === this.#blockSize) this.#extendBack();
    this.#tailLimit = this.#between + this.#blockSize <= this.#maxSize ? this.#blockSize : 0;
  }

  #dropFirst(): void {
    if (!this.#hasWindow) checkRoom(this.#count());
    this.#shift();
  }

  #dropLast(): void {
    if (!this.#hasWindow) checkRoom(this.#count());
    this.#pop();
  }

  #extendBack(): void {
    if (this.#isOutgrown()) return this.#gather(4 * this.#blockSize, 0);
    if (this.#back !== this.#front) {
      this.#middle ??= new Ring();
      this.#middle.push(this.#back);
    }
    this.#back = this.#takeBlock();
    this.#tail = 0;
    this.#between += this.#blockSize;
  }

  #extendFront(): void {
    if (this.#isOutgrown())
      return this.#gather(4 * this.#blockSize, 4 * this.#blockSize - this.#count());
    if (this.#back !== this.#front) {
      this.#middle ??= new Ring();
      this.#middle.unshift(this.#front);
    }
    this.#front = this.#takeBlock();
    this.#head = this.#blockSize;
    this.#between += this.#blockSize;
    this.#tailLimit = 0;
  }

  #retractBack(): void {
    this.#spare = this.#back;
    this.#back = this.#middle?.pop() ?? this.#front;
    this.#tail = this.#blockSize;
    this.#between -= this.#blockSize;
    if (this.#middle?.size === 0) this.#middle = undefined;
  }

  #retractFront(): void {
    this.#spare = this.#front;
    this.#front = this.#middle?.shift() ?? this.#back;
    this.#head = 0;
    this.#between -= this.#blockSize;
    if (this.#middle?.size === 0) this.#middle = undefined;
  }

  #takeBlock(): Block<T> {
    const block = this.#spare ?? new Array(this.#blockSize);
    this.#spare = undefined;
    return block;
  }

  #isOutgrown(): boolean {
    return 2 * this.#count() >= this.#blockSize && this.#blockSize < SHRINK_FLOOR;
  }

  /** Moves the values into one new block, from `head` on. */
  #gather(blockSize: number, head: number): void {
    const block: Block<T> = new Array(blockSize);
    for (let offset = 0; offset < this.#count(); offset++)
      block[head + offset] = this.#read(offset);
    this.#front = block;
    this.#back = block;
    this.#middle = undefined;
    this.#spare = undefined;
    this.#blockSize = blockSize;
    this.#tail = head + this.#count();
    this.#head = head;
    this.#between = 0;
    this.#tailLimit = 0;
  }
}

function lastOf<T>(values: Iterable<T>, window: number): T[] {
  return new Deque(values, { window }).toArray();
}
