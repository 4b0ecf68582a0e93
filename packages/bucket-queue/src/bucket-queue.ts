/**
 * Each value has a slot. The slots of one level form a ring through `next`, and the level's cell in
 * the trie holds the newest, whose `next` is therefore the oldest. Free slots are chained through
 * `next` too. Slot 0 is never used, so 0 means none.
 *
 * A value that is more urgent than all others waits apart, as the lead. It mostly leaves next, and
 * then the trie never has to open and close its level.
 */
import { checkRoom } from '#common/array-limit.js';
import { Collection } from '#common/collection.js';
import { refuseNumber } from '#common/errors.js';
import { refuseArguments } from '#common/extra-arguments.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import { SHRINK_FLOOR } from '#common/shrinking.js';
import { grown } from '#common/typed-arrays.js';
import { LevelTrie } from './level-trie.js';

const MAX_LEVELS = 0x100000;
const MIN_SLOTS = 16;
const NO_LEAD = -1;
/** The most slots and trie cells, together, that are kept from one fill to the next: about a megabyte. */
const MAX_KEPT = 0x10000;

/** Options of {@link BucketQueue}. */
export interface BucketQueueOptions {
  /** How many levels there are, from 1 to 2^20. Nothing is allocated for them. */
  levels: number;
}

const OPTIONS: OptionNames<BucketQueueOptions> = { levels: true };

/** A queue over integer levels: 0 first, and first in first out within each. Amortised O(1). */
export class BucketQueue<T> extends Collection<T> {
  readonly #levels: number;
  #trie: LevelTrie;
  #values: (T | undefined)[] = [undefined];
  #next = new Int32Array(MIN_SLOTS);
  #freeSlot = 0;
  #size = 0;
  #lead: T | undefined;
  #leadLevel = NO_LEAD;
  /** How many slots there were before the last shrink. */
  #formerSlots = 0;
  /** The dequeues that have found the storage nearly empty since then. */
  #sparseDequeues = 0;

  /** Creates an empty queue. O(1). */
  constructor(options: BucketQueueOptions) {
    super();
    const action = 'create BucketQueue';
    checkOptions(action, options, OPTIONS);
    const { levels } = options;
    if (!Number.isInteger(levels) || levels < 1 || levels > MAX_LEVELS) {
      refuseNumber(action, `levels must be an integer from 1 to ${MAX_LEVELS}`, levels);
    }
    this.#levels = levels;
    this.#trie = new LevelTrie(levels);
  }

  /** The number of values. O(1). */
  get size(): number {
    return this.#size;
  }

  /** The number of levels. O(1). */
  get levels(): number {
    return this.#levels;
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'BucketQueue';
  }

  /** Adds a value at the back of a level. Amortised O(1). */
  enqueue(value: T, level: number): void {
    if (arguments.length > 2)
      refuseArguments('enqueue', 'it takes one value and its level', arguments.length);
    if (!Number.isInteger(level) || level < 0 || level >= this.#levels) this.#refuseLevel(level);
    checkRoom(this.#size);
    if (level <= this.#leadLevel) {
      const leadLevel = this.#leadLevel;
      this.#append(this.#takeLead(), leadLevel);
    }
    if (level < this.#trie.lowestLevel && this.#leadLevel === NO_LEAD) {
      this.#lead = value;
      // Turns -0 into 0.
      this.#leadLevel = level | 0;
    } else {
      this.#append(value, level);
    }
    this.#size++;
  }

  /** Removes and returns the next value, or `undefined` when empty. Amortised O(1). */
  dequeue(): T | undefined {
    if (this.#size === 0) return undefined;
    this.#size--;
    if (this.#leadLevel !== NO_LEAD) {
      // Storage that is being kept must go even if only leads come and go.
      if (this.#sparseDequeues > 0 && this.#isSparse()) this.#noteSparse();
      return this.#takeLead();
    }
    const trie = this.#trie;
    const next = this.#next;
    const values = this.#values;
    const newest = trie.cells[trie.lowestCell];
    const slot = next[newest];
    if (slot === newest) trie.closeLowest();
    else next[newest] = next[slot];
    const value = values[slot];
    values[slot] = undefined;
    next[slot] = this.#freeSlot;
    this.#freeSlot = slot;
    if (this.#isSparse()) this.#noteSparse();
    return value;
  }

  /** The next value, or `undefined` when empty. O(1). */
  peek(): T | undefined {
    if (this.#size === 0) return undefined;
    if (this.#leadLevel !== NO_LEAD) return this.#lead;
    return this.#values[this.#next[this.#trie.cells[this.#trie.lowestCell]]];
  }

  /** The next value's level, or `undefined` when empty. O(1). */
  peekLevel(): number | undefined {
    if (this.#size === 0) return undefined;
    return this.#leadLevel === NO_LEAD ? this.#trie.lowestLevel : this.#leadLevel;
  }

  /** Removes every value. O(1). */
  clear(): void {
    this.#trie = new LevelTrie(this.#levels);
    this.#values = [undefined];
    this.#next = new Int32Array(MIN_SLOTS);
    this.#freeSlot = this.#size = this.#formerSlots = this.#sparseDequeues = 0;
    this.#takeLead();
  }

  /** The values in the order they will be dequeued. O(n). */
  toArray(): T[] {
    const values = this.#leadLevel === NO_LEAD ? [] : [this.#lead as T];
    this.#forEach((value) => values.push(value));
    return values;
  }

  /** The values with their levels, in the order they will be dequeued. O(n). */
  entries(): [value: T, level: number][] {
    const entries: [T, number][] = [];
    if (this.#leadLevel !== NO_LEAD) entries.push([this.#lead as T, this.#leadLevel]);
    this.#forEach((value, level) => entries.push([value, level]));
    return entries;
  }

  /** The same as `entries`, for `JSON.stringify` and snapshots. O(n). */
  toJSON(): [value: T, level: number][] {
    return this.entries();
  }

  /** Dequeues until empty, including values added meanwhile. Amortised O(1) a step. */
  *drain(): IterableIterator<T> {
    while (this.#size > 0) yield this.dequeue() as T;
  }

  /** @internal */
  override ordkitContents(): unknown {
    return this.entries();
  }

  #refuseLevel(level: unknown): never {
    refuseNumber('enqueue', `level must be an integer from 0 to ${this.#levels - 1}`, level);
  }

  #takeLead(): T {
    const lead = this.#lead as T;
    this.#lead = undefined;
    this.#leadLevel = NO_LEAD;
    return lead;
  }

  #append(value: T, level: number): void {
    const slot = this.#store(value);
    const next = this.#next;
    const cell = this.#trie.open(level);
    const { cells } = this.#trie;
    const newest = cells[cell] || slot;
    next[slot] = next[newest];
    next[newest] = cells[cell] = slot;
  }

  #store(value: T): number {
    let slot = this.#freeSlot;
    if (slot === 0) {
      slot = this.#values.push(value) - 1;
      if (slot === this.#next.length) this.#next = grown(this.#next, 2 * slot);
    } else {
      this.#freeSlot = this.#next[slot];
      this.#values[slot] = value;
    }
    return slot;
  }

  #forEach(visit: (value: T, level: number) => void): void {
    this.#trie.forEach((level, newest) => {
      let slot = newest;
      do {
        slot = this.#next[slot];
        visit(this.#values[slot] as T, level);
      } while (slot !== newest);
    });
  }

  #isSparse(): boolean {
    const slots = this.#values.length;
    return this.#size < slots >> 4 && slots > SHRINK_FLOOR;
  }

  /** A queue that has grown back since it shrank is being refilled, and keeps its storage a while. */
  #noteSparse(): void {
    const slots = this.#values.length;
    const hasGrownBack = this.#formerSlots > 0 && 2 * slots > this.#formerSlots;
    const mayKeep = hasGrownBack && slots + this.#trie.cells.length <= MAX_KEPT;
    this.#sparseDequeues++;
    if (!mayKeep || this.#sparseDequeues > slots) this.#shrink();
  }

  #shrink(): void {
    this.#formerSlots = this.#values.length;
    this.#sparseDequeues = 0;
    const compact = emptyQueue<T>(this.#levels);
    this.#forEach((value, level) => compact.#append(value, level));
    this.#trie = compact.#trie;
    this.#values = compact.#values;
    this.#next = compact.#next;
    this.#freeSlot = 0;
  }
}

function emptyQueue<T>(levels: number): BucketQueue<T> {
  return new BucketQueue({ levels });
}
