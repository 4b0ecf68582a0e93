/**
 * The entries fill the slots from 1 to `size` without gaps. The slots form a ring in one Int32Array,
 * two cells each: the next older slot and the next newer. Slot 0 joins the two ends.
 *
 * This class is for bundles that must stay small, so it imports nothing of the larger caches' core.
 */
import { checkFunction } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { refuseNumber } from '#common/errors.js';
import { checkNoExtra } from '#common/extra-arguments.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import { isWorthCopying } from '#common/shrinking.js';
import { grown } from '#common/typed-arrays.js';
import { Departures } from './departures.js';
import type { EvictionReason } from './types.js';

const OLDER = 0;
const NEWER = 1;
/** An array this short is cheap to make. */
const MIN_CELLS = 16;
/** 2^23, which is what a `Map` holds while its keys come and go. */
const MAX_CAPACITY = 8388608;

/** Options of {@link LRUMap}. */
export interface LRUMapOptions<K, V> {
  /** The largest number of entries, from 1 to 2^23. No memory is reserved for it. */
  capacity: number;
  /** Called once for each value that is evicted, replaced or removed, after the change. It may call the map. */
  onEvict?: ((key: K, value: V, reason: EvictionReason) => void) | undefined;
}

const OPTIONS: OptionNames<LRUMapOptions<unknown, unknown>> = { capacity: true, onEvict: true };

/** Makes two slots neighbours in the ring. */
function join(links: Int32Array, older: number, newer: number): void {
  links[2 * newer + OLDER] = older;
  links[2 * older + NEWER] = newer;
}

function makeNewest(links: Int32Array, slot: number): void {
  const newest = links[OLDER];
  if (slot === newest) return;
  join(links, links[2 * slot + OLDER], links[2 * slot + NEWER]);
  join(links, newest, slot);
  join(links, slot, 0);
}

/** A small cache that evicts the least recently used entry. It has no expiry, weights or loading. */
export class LRUMap<K, V> extends Collection<[K, V]> {
  readonly #slots = new Map<K, number>();
  #keys = [undefined] as K[];
  #values = [undefined] as V[];
  #links = new Int32Array(MIN_CELLS);
  readonly #capacity: number;
  readonly #departures: Departures<K, V> | undefined;

  /** Creates an empty map. O(1). */
  constructor(options: LRUMapOptions<K, V>) {
    super();
    const action = 'create LRUMap';
    checkOptions(action, options, OPTIONS);
    checkNoExtra(action, 'all options go in one object', arguments[1]);
    const { capacity, onEvict } = options;
    if (!Number.isInteger(capacity) || capacity < 1) {
      refuseNumber(action, 'capacity must be a positive integer', capacity);
    }
    if (capacity > MAX_CAPACITY) refuseNumber(action, 'capacity must be at most 2^23', capacity);
    if (onEvict !== undefined) checkFunction(action, 'onEvict', onEvict);
    this.#capacity = capacity;
    this.#departures = onEvict && new Departures(onEvict);
  }

  /** The number of entries. O(1). */
  get size(): number {
    return this.#slots.size;
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'LRUMap';
  }

  /** Returns the key's value or `undefined`, and makes the entry the most recently used. O(1). */
  get(key: K): V | undefined {
    const slot = this.#slots.get(key);
    if (slot === undefined) return undefined;
    makeNewest(this.#links, slot);
    return this.#values[slot];
  }

  /** Returns the key's value or `undefined`. It does not count as a use. O(1). */
  peek(key: K): V | undefined {
    return this.#values[this.#slots.get(key) ?? 0];
  }

  /** Whether the key has an entry. It does not count as a use. O(1). */
  has(key: K): boolean {
    return this.#slots.has(key);
  }

  /** Stores a value. If the map is full, it evicts the least recently used entry. Amortised O(1). */
  set(key: K, value: V): this {
    checkNoExtra('set', 'an LRUMap takes no ttl or options, but an LRUCache does', arguments[2]);
    let slot = this.#slots.get(key);
    if (slot === undefined) {
      slot = this.#keys.length > this.#capacity ? this.#evictOldest() : this.#addSlot();
      this.#slots.set(key, slot);
      // A Map turns -0 into 0.
      this.#keys[slot] = key === 0 ? (0 as K) : key;
    } else if (!Object.is(value, this.#values[slot])) {
      this.#release(slot, 'replaced');
    }
    this.#values[slot] = value;
    makeNewest(this.#links, slot);
    this.#departures?.report();
    return this;
  }

  /** Removes the key's entry, and returns whether it had one. Amortised O(1). */
  delete(key: K): boolean {
    const slot = this.#slots.get(key);
    if (slot === undefined) return false;
    this.#release(slot, 'deleted');
    this.#slots.delete(key);
    this.#removeSlot(slot);
    this.#departures?.report();
    return true;
  }

  /** Removes every entry. O(1), and O(n) with `onEvict`. */
  clear(): void {
    if (this.#departures) for (const slot of this.#newestFirst()) this.#release(slot, 'cleared');
    this.#slots.clear();
    this.#keys.length = this.#values.length = 1;
    this.#links = new Int32Array(MIN_CELLS);
    this.#departures?.report();
  }

  /** The entries in a new array, the most recently used first. O(n). */
  entries(): [K, V][] {
    return this.#newestFirst().map((slot) => [this.#keys[slot], this.#values[slot]]);
  }

  /** The keys, in the order of `entries`. O(n). */
  keys(): K[] {
    return this.entries().map(([key]) => key);
  }

  /** The values, in the order of `entries`. O(n). */
  values(): V[] {
    return this.entries().map(([, value]) => value);
  }

  /** The same as `entries`. O(n). */
  toArray(): [K, V][] {
    return this.entries();
  }

  /** Returns only the counts, so that no key or value reaches a log. O(1). */
  toJSON(): { size: number; capacity: number } {
    return { size: this.size, capacity: this.#capacity };
  }

  /** Visits a snapshot in the order of `entries`, so `visit` may change the map. O(n). */
  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction('visit the entries', 'the callback', visit);
    for (const [key, value] of this.entries()) visit.call(thisArg, value, key, this);
  }

  #addSlot(): number {
    const slot = this.#keys.length;
    if (2 * slot >= this.#links.length) this.#links = grown(this.#links, 4 * slot);
    join(this.#links, this.#links[OLDER], slot);
    join(this.#links, slot, 0);
    return slot;
  }

  /** Returns the entry's slot, which stays in the ring for the next key. */
  #evictOldest(): number {
    const slot = this.#links[NEWER];
    this.#release(slot, 'capacity');
    this.#slots.delete(this.#keys[slot]);
    return slot;
  }

  /** The entry in the last slot moves into the gap. */
  #removeSlot(slot: number): void {
    const links = this.#links;
    join(links, links[2 * slot + OLDER], links[2 * slot + NEWER]);
    const key = this.#keys.pop() as K;
    const value = this.#values.pop() as V;
    const last = this.#keys.length;
    if (slot !== last) {
      this.#slots.set(key, slot);
      this.#keys[slot] = key;
      this.#values[slot] = value;
      join(links, links[2 * last + OLDER], slot);
      join(links, slot, links[2 * last + NEWER]);
    }
    if (isWorthCopying(last, links.length / 2)) {
      this.#keys = this.#keys.slice();
      this.#values = this.#values.slice();
      this.#links = links.slice(0, 2 * last);
    }
  }

  #release(slot: number, reason: EvictionReason): void {
    this.#departures?.add([this.#keys[slot], this.#values[slot], reason]);
  }

  #newestFirst(): number[] {
    const links = this.#links;
    const slots: number[] = [];
    for (let slot = links[OLDER]; slot !== 0; slot = links[2 * slot + OLDER]) slots.push(slot);
    return slots;
  }
}
