/**
 * Finds slots by any key, in `Map`s.
 *
 * V8 keeps each deleted entry in its bucket until the table is rebuilt, so deleting and adding one
 * key again and again would cost O(size) a time. A string that may soon be back therefore stays
 * behind with slot 0, until such keys are swept out together.
 */
import { LONGEST_LINGERING } from '#common/map-limit.js';

/** A `Map` holds only 2^23 keys while they come and go. So many slots and their leftovers fit. */
const SLOT_BITS = 22;
/** Lingering keys tolerated whatever the size, so that a tiny cache is not swept on each removal. */
const SPARE_KEYS = 16;

export class MapTable<K> {
  readonly #first = new Map<K, number>();
  /** For the slots beyond the first `Map`'s. */
  #others: Map<K, number>[] | undefined;
  #lingering = 0;

  find(key: K): number {
    return this.#first.get(key)! | 0 || this.findInOthers(key);
  }

  add(key: K, slot: number): void {
    this.mapOf(slot).set(key, slot);
  }

  remove(key: K, slot: number, maySoonReturn: boolean): void {
    const map = this.mapOf(slot);
    if (maySoonReturn && typeof key === 'string' && key.length <= LONGEST_LINGERING) {
      map.set(key, 0);
      this.#lingering++;
      if (2 * this.#lingering > this.#first.size + SPARE_KEYS) this.sweepIfWorthwhile();
    } else {
      map.delete(key);
    }
  }

  private findInOthers(key: K): number {
    return this.#others === undefined ? 0 : findInAny(this.#others, key);
  }

  private mapOf(slot: number): Map<K, number> {
    const shard = slot >> SLOT_BITS;
    if (shard === 0) return this.#first;
    this.#others ??= [];
    while (this.#others.length < shard) this.#others.push(new Map());
    return this.#others[shard - 1];
  }

  private sweepIfWorthwhile(): void {
    const maps = [this.#first, ...(this.#others ?? [])];
    if (2 * this.#lingering <= Math.max(...maps.map(({ size }) => size))) return;
    for (const map of maps) {
      for (const [key, slot] of map) if (slot === 0) map.delete(key);
    }
    this.#lingering = 0;
  }
}

function findInAny<K>(maps: Map<K, number>[], key: K): number {
  for (const map of maps) {
    const slot = map.get(key);
    if (slot) return slot;
  }
  return 0;
}
