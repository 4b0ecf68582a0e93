import { grown } from '#common/typed-arrays.js';

const FIRST_CAPACITY = 8;

/**
 * The ids that a search has yet to visit: a binary heap in typed arrays, nearest first. It checks
 * nothing and keeps no order among ties, which makes a search a fifth faster than on `PriorityQueue`.
 */
export class Frontier {
  size = 0;
  #ids = new Int32Array(FIRST_CAPACITY);
  /** Infinity from `size` on, so that a missing child needs no test. */
  #keys = new Float64Array(FIRST_CAPACITY).fill(Infinity);

  /** The key of the next id, or Infinity if there is none. */
  get nextKey(): number {
    return this.#keys[0];
  }

  /** The next id, in a frontier that is not empty. */
  get next(): number {
    return this.#ids[0];
  }

  enqueue(id: number, key: number): void {
    if (this.size + 1 === this.#ids.length) this.#grow();
    const ids = this.#ids;
    const keys = this.#keys;
    let hole = this.size++;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (keys[parent] <= key) break;
      ids[hole] = ids[parent];
      keys[hole] = keys[parent];
      hole = parent;
    }
    ids[hole] = id;
    keys[hole] = key;
  }

  /** Takes the next id from a frontier that is not empty. */
  dequeue(): number {
    const ids = this.#ids;
    const keys = this.#keys;
    const next = ids[0];
    const size = --this.size;
    const key = keys[size];
    keys[size] = Infinity;
    if (size === 0) return next;
    let hole = 0;
    for (let left = 1; left < size; left = 2 * hole + 1) {
      const child = left + +(keys[left + 1] < keys[left]);
      if (keys[child] >= key) break;
      ids[hole] = ids[child];
      keys[hole] = keys[child];
      hole = child;
    }
    ids[hole] = ids[size];
    keys[hole] = key;
    return next;
  }

  clear(): void {
    for (let at = 0; at < this.size; at++) this.#keys[at] = Infinity;
    this.size = 0;
  }

  #grow(): void {
    const keys = new Float64Array(2 * this.#keys.length).fill(Infinity);
    keys.set(this.#keys);
    this.#ids = grown(this.#ids, keys.length);
    this.#keys = keys;
  }
}
