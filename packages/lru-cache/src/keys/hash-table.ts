/**
 * Finds slots by a hash of their keys, in chains. A slot has two cells: its key's hash, or 0 if it
 * is not in the table, and the next slot of its bucket. Adding and removing allocate nothing.
 */
import { randomBits } from '#common/random.js';
import { grown } from '#common/typed-arrays.js';
import { hashOfInteger, hashOfText } from './hash.js';

/** A safe integer or a short string. */
type Hashable = number | string;

/** Short chains make the end of a chain easy to predict. Measured. */
const BUCKETS_PER_KEY = 4;
const MIN_BUCKETS = 16;

export class HashTable {
  readonly #keys: readonly unknown[];
  readonly #seed = randomBits() | 1;
  #cells = new Int32Array(MIN_BUCKETS);
  #buckets = new Int32Array(MIN_BUCKETS);
  /** Turns a hash into its bucket. */
  #shift = Math.clz32(MIN_BUCKETS) + 1;
  #size = 0;
  /** The last key that was not found. It is mostly added next, and need not be hashed again. */
  #missed: Hashable | undefined;
  #missedHash = 0;

  /** `keys` is the owner's array of keys by slot. */
  constructor(keys: readonly unknown[]) {
    this.#keys = keys;
  }

  get isEmpty(): boolean {
    return this.#size === 0;
  }

  find(key: Hashable): number {
    const hash = this.hashOf(key);
    const cells = this.#cells;
    for (let slot = this.#buckets[hash >>> this.#shift]; slot !== 0; slot = cells[2 * slot + 1]) {
      if (cells[2 * slot] === hash && this.#keys[slot] === key) return slot;
    }
    this.#missed = key;
    this.#missedHash = hash;
    return 0;
  }

  has(slot: number): boolean {
    return 2 * slot < this.#cells.length && this.#cells[2 * slot] !== 0;
  }

  add(key: Hashable, slot: number): void {
    if (2 * slot >= this.#cells.length) this.#cells = grown(this.#cells, 4 * slot);
    if (BUCKETS_PER_KEY * this.#size >= this.#buckets.length) this.doubleBuckets();
    this.link(slot, key === this.#missed ? this.#missedHash : this.hashOf(key));
    this.#size++;
  }

  remove(slot: number): void {
    const cells = this.#cells;
    const bucket = cells[2 * slot] >>> this.#shift;
    const next = cells[2 * slot + 1];
    let before = this.#buckets[bucket];
    if (before === slot) {
      this.#buckets[bucket] = next;
    } else {
      while (cells[2 * before + 1] !== slot) before = cells[2 * before + 1];
      cells[2 * before + 1] = next;
    }
    cells[2 * slot] = 0;
    this.#size--;
  }

  private hashOf(key: Hashable): number {
    return typeof key === 'number' ? hashOfInteger(key, this.#seed) : hashOfText(key, this.#seed);
  }

  private link(slot: number, hash: number): void {
    const bucket = hash >>> this.#shift;
    this.#cells[2 * slot] = hash;
    this.#cells[2 * slot + 1] = this.#buckets[bucket];
    this.#buckets[bucket] = slot;
  }

  private doubleBuckets(): void {
    const cells = this.#cells;
    this.#buckets = new Int32Array(2 * this.#buckets.length);
    this.#shift--;
    for (let slot = 1; 2 * slot < cells.length; slot++) {
      if (cells[2 * slot] !== 0) this.link(slot, cells[2 * slot]);
    }
  }
}
