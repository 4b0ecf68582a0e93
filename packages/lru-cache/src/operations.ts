/**
 * A cache's operations by key. `BaseCache` has checked the arguments, and `SlotTable` keeps the
 * entries. This class decides when the user's callbacks run. Each operation has the same three steps:
 *
 * 1. Run the user's `weigh` and clock, either of which may throw. Nothing has changed yet.
 * 2. Tell the listener, and change the table.
 * 3. Finish: remove what has expired, give memory back, and only then call `onEvict`.
 */
import { refuseNumber } from '#common/errors.js';
import { Departures } from './departures.js';
import { Clock } from './expiry/clock.js';
import { KeyIndex } from './keys/key-index.js';
import { LruPolicy } from './policy/lru-policy.js';
import type { Policy } from './policy/policy.js';
import type { Settings } from './settings.js';
import { SlotTable, type Exit, type SavedEntry } from './slot-table.js';
import { checkTagCount } from './tags.js';
import type { EvictionReason } from './types.js';

/** Hears of each write once it is certain, and before the table changes. */
export interface WriteListener<K, V> {
  onChange(key: K, reason: EvictionReason): void;
  onRemoveTag(tag: string): void;
  onRemoveWhere(predicate: (value: V, key: K) => unknown): void;
  onClear(): void;
  /** The change is complete, so the user's code may run again. */
  onFinish(): void;
}

/** A value that is live, or that a stale option may still serve. */
export interface Kept<V> {
  value: V;
  tags: readonly string[] | undefined;
  /** Milliseconds since it expired. It is negative while the value is live. */
  overdue: number;
  /** Whether a load failed less than `retryAfter` ago. */
  isRetryEarly: boolean;
}

// Each object between a cache and its keys slows a hit, and so does each call of a `#` method. So this
// class holds the table's index, policy and values itself, and no class behind it has `#` methods.
export class Operations<K, V> {
  hits = 0;
  misses = 0;
  listener: WriteListener<K, V> | undefined;
  // Declared only, because a field that starts as `undefined` makes V8 check its type on each read.
  declare readonly index: KeyIndex<K>;
  declare readonly policy: Policy;
  declare readonly values: (V | undefined)[];
  declare readonly table: SlotTable<K, V>;
  declare readonly settings: Settings<K, V>;
  readonly #departures: Departures<K, V> | undefined;
  /** There is none until something can expire. */
  #clock: Clock | undefined;
  /** Whether an eviction leaves nothing to time, weigh or report, and no key to remember. */
  #isSimple: boolean;
  /** Whether it is simple, and no entry has a tag at present. */
  #isPlain: boolean;
  /** How many calls of `deleteWhere` are going through the slots, which must keep their numbers meanwhile. */
  #scans = 0;

  constructor(settings: Settings<K, V>, policy: Policy) {
    const { ttl, idleTtl, weigh, onEvict } = settings;
    this.#departures = onEvict && new Departures(onEvict);
    this.index = new KeyIndex(this);
    this.policy = policy;
    this.table = new SlotTable(settings, this.index, policy, this.#departures);
    this.values = this.table.values;
    this.settings = settings;
    if (Math.min(ttl, idleTtl) < Infinity) this.#clock = this.createClock();
    this.#isSimple = !this.#clock && !weigh && !onEvict && policy instanceof LruPolicy;
    this.#isPlain = this.#isSimple;
  }

  get clock(): Clock | undefined {
    return this.#clock;
  }

  /** The time. Without a clock it stands at 0. */
  now(): number {
    return this.#clock === undefined ? 0 : this.readClock(this.#clock);
  }

  /** Like `now`, for a call that needs a clock. One that fails at its first reading is not kept. */
  nowOnAnyClock(): number {
    const clock = this.#clock ?? this.createClock();
    const now = this.readClock(clock);
    this.#clock = clock;
    this.#isSimple = this.#isPlain = false;
    return now;
  }

  /** Leaves exactly the live entries in the policy, to be counted or listed. */
  current(): this {
    this.catchUp();
    return this;
  }

  /** The slot of the key's live entry, or 0. It counts as a use. An entry without all of `tags` is a miss. */
  use(key: K, tags?: readonly string[]): number {
    if (this.#clock !== undefined || tags !== undefined) return this.useChecked(key, tags);
    const slot = this.index.find(key);
    const isLive = slot !== 0 && (!this.policy.remembersKeys || this.policy.has(slot));
    return isLive ? this.hit(slot) : this.miss(slot);
  }

  /** The slot of the key's live entry, or 0. */
  look(key: K): number {
    return this.findLive(key, this.now());
  }

  findKept(key: K): Kept<V> | undefined {
    const now = this.now();
    const slot = this.index.findAgain(key);
    if (slot === 0 || !this.table.isUsable(slot, now)) return undefined;
    return {
      value: this.values[slot] as V,
      tags: this.table.tagsOf(slot),
      overdue: now - this.table.deadlineOf(slot),
      isRetryEarly: now < (this.table.retryTimeOf(slot) ?? now),
    };
  }

  /** Lets the key's value answer without a load, until `retryAfter` has passed. */
  delayRetry(key: K): void {
    const { retryAfter } = this.settings;
    if (retryAfter === 0 || this.#clock === undefined) return;
    const now = this.now();
    this.table.setRetryTime(this.index.find(key), now + retryAfter);
  }

  /** Whether the key has this very value, expired or not. */
  holds(key: K, value: V): boolean {
    return this.table.holds(this.index.findAgain(key), value);
  }

  remainingTtl(key: K): number | undefined {
    const now = this.now();
    const slot = this.findLive(key, now);
    return slot === 0 ? undefined : this.table.deadlineOf(slot) - now;
  }

  put(key: K, value: V): void {
    if (!this.canRecycle()) return this.putWith(key, value, undefined, undefined);
    this.listener?.onChange(key, 'replaced');
    this.recycle(key, value);
  }

  /** A `ttl` must be positive, and `tags` distinct. */
  putWith(key: K, value: V, ttl: number | undefined, tags: readonly string[] | undefined): void {
    const weight = this.weigh(key, value);
    const now = this.prepareStore(ttl, tags);
    this.listener?.onChange(key, 'replaced');
    if (this.fits(weight)) this.store(key, value, weight, now, ttl, tags);
    else this.drop(key, 'replaced', now);
  }

  /** Makes the last checks before a store, and returns the time. */
  prepareStore(ttl: number | undefined, tags: readonly string[] | undefined): number {
    const now = ttl === undefined || ttl === Infinity ? this.now() : this.nowOnAnyClock();
    if (tags !== undefined) checkTagCount('put', this.table.tagCount + tags.length);
    return now;
  }

  fits(weight: number): boolean {
    return weight <= this.settings.maxWeight && weight < Infinity;
  }

  /** Stores a value that fits, and does not tell the listener. Only `onEvict` can make it throw. */
  store(
    key: K,
    value: V,
    weight: number,
    now: number,
    ttl: number | undefined,
    tags: readonly string[] | undefined,
  ): void {
    if (tags === undefined && this.canRecycle()) return this.recycle(key, value);
    const { table, settings } = this;
    if (this.#clock !== undefined) table.clearIfAllExpired(now);
    const slot = table.insert(key, value, weight, now);
    if (this.#clock !== undefined)
      table.setTimes(slot, now + (ttl ?? settings.ttl), now + settings.idleTtl);
    table.setTags(slot, tags);
    this.finish(now);
  }

  /** Removes the key's value, and does not tell the listener. */
  drop(key: K, exit: Exit, now: number = this.now()): void {
    this.table.remove(this.index.find(key), exit, now);
    this.finish(now);
  }

  /** Tells whether the key was live and now has this value. */
  replace(key: K, value: V): boolean {
    const weight = this.weigh(key, value);
    const now = this.now();
    if (this.findLive(key, now) === 0) return false;
    this.listener?.onChange(key, 'replaced');
    const fits = this.fits(weight);
    if (fits) this.table.insert(key, value, weight, now);
    else this.table.remove(this.index.find(key), 'replaced', now);
    this.finish(now);
    return fits;
  }

  /** Tells whether the entry was live. */
  delete(key: K, reason: 'deleted' | 'replaced'): boolean {
    const now = this.now();
    const wasLive = this.removeKey(key, reason, now);
    this.finish(now);
    return wasLive;
  }

  /** Asks about the stale entries too, or they would be served later. Counts the live ones. */
  deleteWhere(predicate: (value: V, key: K) => unknown): number {
    const doomed = this.findMatches(predicate);
    const now = this.now();
    this.listener?.onRemoveWhere(predicate);
    let count = 0;
    for (const [key, value] of doomed) {
      // The predicate may have put another value, about which it was not asked.
      const slot = this.index.find(key);
      if (Object.is(this.values[slot], value) && this.removeKey(key, 'deleted', now)) count++;
    }
    this.finish(now, Infinity);
    return count;
  }

  /** Counts the live entries. */
  deleteTag(tag: string): number {
    const now = this.now();
    this.listener?.onRemoveTag(tag);
    let count = 0;
    for (const slot of this.table.slotsWithTag(tag)) {
      if (this.removeKey(this.index.keys[slot] as K, 'deleted', now)) count++;
    }
    this.finish(now);
    return count;
  }

  /** Evicts up to `count` live entries, and returns how many. */
  evict(count: number): number {
    const now = this.catchUp();
    const { size } = this.policy;
    const evicted = Math.min(count, size);
    if (count > 0) this.table.makeRoom(size - evicted, 0, now);
    this.finish(now, Infinity);
    return evicted;
  }

  resize(capacity: number): void {
    const now = this.catchUp();
    this.settings.capacity = capacity;
    this.table.makeRoom(capacity, 0, now);
    this.finish(now, Infinity);
  }

  /** Removes every expired entry that no stale option may serve, and returns how many. */
  purge(): number {
    const now = this.catchUp();
    const count = this.table.removeRetired(now, this.settings.longestStale, Infinity);
    this.finish(now, Infinity);
    return count;
  }

  /** Replaces the contents with these entries, the most valuable first. */
  reset(saved: SavedEntry<K, V>[]): void {
    const now = this.now();
    this.listener?.onClear();
    this.table.replaceAll(saved, now);
    this.finish(now, Infinity);
  }

  /** Reports a loaded value that nobody received, unless the cache holds it. */
  discard(key: K, value: V, reason: EvictionReason): void {
    if (this.#departures === undefined || this.holds(key, value)) return;
    this.#departures.add([key, value, reason]);
    try {
      this.#departures.report();
    } catch {
      // No call is in progress that could throw this, and an unhandled rejection would end the process.
    }
  }

  weigh(key: K, value: V): number {
    const { weigh } = this.settings;
    return weigh === undefined ? 0 : checkedWeight(weigh(value, key));
  }

  private createClock(): Clock {
    const { now, ttl, idleTtl } = this.settings;
    return new Clock(now, Math.min(ttl, idleTtl));
  }

  private readClock(clock: Clock): number {
    const now = clock.now();
    const { table } = this;
    if (table.hasDue(now)) table.retireDue(now, table.cleaningLimit);
    return now;
  }

  /** The time, with every expired entry retired. */
  private catchUp(): number {
    const now = this.now();
    this.table.retireDue(now, Infinity);
    return now;
  }

  private findLive(key: K, now: number): number {
    const slot = this.index.find(key);
    if (this.table.isLive(slot, now)) return slot;
    this.policy.miss(slot, false);
    return 0;
  }

  private useChecked(key: K, tags: readonly string[] | undefined): number {
    const now = this.now();
    const slot = this.index.find(key);
    if (!this.table.isLive(slot, now)) return this.missOnClock(slot, now);
    if (tags !== undefined && !this.table.hasTags(slot, tags)) return this.miss(0);
    const { idleTtl } = this.settings;
    if (idleTtl < Infinity) this.table.extendIdleEnd(slot, now + idleTtl);
    return this.hit(slot);
  }

  private hit(slot: number): number {
    this.hits++;
    this.policy.hit(slot);
    return slot;
  }

  private miss(slot: number): number {
    this.misses++;
    this.policy.miss(slot, true);
    return 0;
  }

  private missOnClock(slot: number, now: number): number {
    this.miss(slot);
    this.table.clearIfAllExpired(now);
    this.finish(now);
    return 0;
  }

  private findMatches(predicate: (value: V, key: K) => unknown): [K, V][] {
    const { table, values, index } = this;
    const now = this.catchUp();
    const matches: [K, V][] = [];
    this.#scans++;
    try {
      for (let slot = 1, end = values.length; slot < end; slot++) {
        if (!table.isUsable(slot, now)) continue;
        const key = index.keys[slot] as K;
        const value = values[slot] as V;
        if (predicate(value, key)) matches.push([key, value]);
      }
    } finally {
      this.#scans--;
    }
    return matches;
  }

  canRecycle(): boolean {
    return this.policy.size === this.settings.capacity && this.#isPlain;
  }

  /** The commonest put in few steps: in a full, plain cache a new key takes the oldest one's slot. */
  recycle(key: K, value: V): void {
    const { index, policy } = this;
    let slot = index.findAgain(key);
    if (slot === 0) {
      slot = policy.oldest;
      index.takeOver(slot, key);
      this.table.evictions++;
    }
    this.values[slot] = value;
    policy.rewrite(slot);
  }

  private removeKey(key: K, reason: 'deleted' | 'replaced', now: number): boolean {
    this.listener?.onChange(key, reason);
    const slot = this.index.find(key);
    if (this.table.remove(slot, reason, now)) return true;
    if (slot !== 0) this.policy.miss(slot, false);
    return false;
  }

  private finish(now: number, limit: number = this.table.cleaningLimit): void {
    const { table } = this;
    if (this.#clock !== undefined) table.removeRetired(now, this.settings.longestStale, limit);
    if (table.isSparse && this.#scans === 0) table.compact(now);
    else if (this.policy.remembersKeys) table.forgetKeys(limit);
    if (this.#isSimple) this.#isPlain = table.tagCount === 0;
    this.listener?.onFinish();
    this.#departures?.report();
  }
}

function checkedWeight(weight: number): number {
  if (!Number.isFinite(weight) || weight < 0) {
    refuseNumber('put', 'weigh must return a finite number, 0 or more', weight);
  }
  return weight;
}
