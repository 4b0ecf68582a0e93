/**
 * A cache's operations by key. Each is complete in itself, and has the same three steps:
 *
 * 1. Run the user's `weigh` and clock, either of which may throw. Nothing has changed yet.
 * 2. Change the entries.
 * 3. Finish: remove what has expired, give memory back, and only then call `onEvict`.
 */
import { refuseNumber } from '#common/errors.js';
import { Entries, type SavedEntry } from './entries.js';
import { Clock } from './expiry/clock.js';
import type { Policy } from './policy/policy.js';
import type { Settings } from './settings.js';

/** Stands for no value where `undefined` could be one. */
export const ABSENT: unique symbol = Symbol();

/** Hears of each write once it is certain, and before any `onEvict`. */
export interface WriteListener<K> {
  onWrite(key: K): void;
  onClear(): void;
}

// Each object between a cache and its keys slows a hit, and so does each call of a `#` method.
// Hence the inheritance here and in the index, and `private` in classes that no user can reach.
export class Store<K, V> extends Entries<K, V> {
  listener: WriteListener<K> | undefined;
  /** There is none until something can expire. */
  #clock: Clock | undefined;
  /** Whether an eviction leaves nothing to time, weigh, report or remember. */
  #isPlain: boolean;

  constructor(settings: Settings<K, V>, policy: Policy) {
    super(settings, policy);
    if (Math.min(settings.ttl, settings.idleTtl) < Infinity) this.#clock = new Clock(settings.now);
    this.#isPlain =
      !this.#clock && !settings.weigh && !settings.onEvict && this.policy.next !== undefined;
  }

  get clock(): Clock | undefined {
    return this.#clock;
  }

  /** The time, with the entries brought up to it. Without a clock it stands at 0. */
  now(): number {
    return this.#clock === undefined ? 0 : this.readClock(this.#clock);
  }

  /** Like `now`, for a call that needs a clock. One that fails at its first reading is not kept. */
  nowOnAnyClock(): number {
    const clock = this.#clock ?? new Clock(this.settings.now);
    const now = this.readClock(clock);
    this.#clock = clock;
    this.#isPlain = false;
    return now;
  }

  /** The entries as they are now, to be looked at. */
  current(): this {
    this.now();
    return this;
  }

  /** The slot of the key's live entry, or 0. It counts as a use. */
  use(key: K): number {
    if (this.#clock !== undefined) return this.useOnClock(key);
    const slot = this.index.find(key);
    const isLive = slot !== 0 && (!this.policy.remembersKeys || this.policy.has(slot));
    return isLive ? this.hit(slot) : this.miss(slot);
  }

  /** The slot of the key's live entry, or 0. */
  look(key: K): number {
    return this.findLive(key, this.now());
  }

  /** The key's value if it is live or expired less than `grace` ago. */
  peekStale(key: K, grace: number): V | typeof ABSENT {
    const now = this.now();
    const slot = this.index.find(key);
    return this.isUsable(slot, now, grace) ? (this.values[slot] as V) : ABSENT;
  }

  remainingTtl(key: K): number | undefined {
    const now = this.now();
    const slot = this.findLive(key, now);
    return slot === 0 ? undefined : this.deadlineOf(slot) - now;
  }

  /** A `ttl` must be positive. */
  put(key: K, value: V, ttl: number | undefined): void {
    const isFull = this.policy.size === this.settings.capacity;
    if (isFull && this.#isPlain && ttl === undefined) this.recycle(key, value);
    else this.putAnyhow(key, value, ttl);
  }

  private putAnyhow(key: K, value: V, ttl: number | undefined): void {
    const weight = this.weigh(key, value);
    const now = ttl === undefined || ttl === Infinity ? this.now() : this.nowOnAnyClock();
    this.listener?.onWrite(key);
    const slot = this.insert(key, value, weight);
    if (this.#clock !== undefined && slot !== 0) {
      this.setTimes(slot, now + (ttl ?? this.settings.ttl), now + this.settings.idleTtl);
    }
    this.finish(now);
  }

  /** Tells whether the key was live and now has this value. */
  replace(key: K, value: V): boolean {
    const weight = this.weigh(key, value);
    const now = this.now();
    if (this.findLive(key, now) === 0) return false;
    this.listener?.onWrite(key);
    const isStored = this.insert(key, value, weight) !== 0;
    this.finish(now);
    return isStored;
  }

  /** Gives the key a new life, if it still has this value. */
  renew(key: K, value: V, ttl: number, idleTtl: number): void {
    if (this.#clock === undefined) return;
    const now = this.now();
    const slot = this.index.find(key);
    if (this.isLive(slot, now) && this.values[slot] === value) {
      this.setTimes(slot, now + ttl, now + idleTtl);
    }
  }

  /** Tells whether the entry was live. */
  delete(key: K, reason: 'deleted' | 'replaced'): boolean {
    const now = this.now();
    const wasLive = this.removeKey(key, reason);
    this.finish(now);
    return wasLive;
  }

  /** Asks about the stale entries too, or they would be served later. Counts the live ones. */
  deleteWhere(predicate: (value: V, key: K) => unknown): number {
    const asked = this.saveUsable(this.now());
    const doomed = asked.filter(({ key, value }) => predicate(value, key));
    const now = this.now();
    let count = 0;
    for (const { key, value } of doomed) {
      // The predicate may have put another value, about which it was not asked.
      const slot = this.index.find(key);
      if (Object.is(this.values[slot], value) && this.removeKey(key, 'deleted')) count++;
    }
    this.finish(now);
    return count;
  }

  /** Evicts up to `count` live entries, and returns how many. */
  evict(count: number): number {
    const now = this.now();
    const { size } = this.policy;
    const evicted = Math.min(count, size);
    if (count > 0) this.makeRoom(size - evicted, 0);
    this.finish(now);
    return evicted;
  }

  resize(capacity: number): void {
    const now = this.now();
    this.settings.capacity = capacity;
    this.makeRoom(capacity, 0);
    this.finish(now);
  }

  /** Removes every expired entry, and returns how many. */
  purge(): number {
    const now = this.now();
    const count = this.removeExpired(now, 0);
    this.finish(now);
    return count;
  }

  /** Replaces the contents with these entries, the most valuable first. */
  reset(saved: SavedEntry<K, V>[]): void {
    const now = this.now();
    this.listener?.onClear();
    this.reportAll();
    this.rebuild(saved, now);
    this.finish(now);
  }

  weigh(key: K, value: V): number {
    const { weigh } = this.settings;
    return weigh === undefined ? 0 : checkedWeight(weigh(value, key));
  }

  private readClock(clock: Clock): number {
    const now = clock.now();
    this.retireDue(now);
    return now;
  }

  private findLive(key: K, now: number): number {
    const slot = this.index.find(key);
    if (this.isLive(slot, now)) return slot;
    this.policy.miss(slot, false);
    return 0;
  }

  private useOnClock(key: K): number {
    const now = this.now();
    const slot = this.index.find(key);
    if (!this.isLive(slot, now)) {
      this.miss(slot);
      this.finish(now);
      return 0;
    }
    const { idleTtl } = this.settings;
    if (idleTtl < Infinity) this.extendIdleEnd(slot, now + idleTtl);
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

  /** The commonest put in few steps: in a full, plain cache a new key takes the oldest one's slot. */
  private recycle(key: K, value: V): void {
    const { index, policy } = this;
    this.listener?.onWrite(key);
    let slot = index.findAgain(key);
    if (slot === 0) {
      slot = policy.next!;
      index.takeOver(slot, key);
      this.evictions++;
    }
    this.values[slot] = value;
    policy.rewrite(slot);
  }

  private removeKey(key: K, reason: 'deleted' | 'replaced'): boolean {
    this.listener?.onWrite(key);
    const slot = this.index.find(key);
    if (this.remove(slot, reason)) return true;
    if (slot !== 0) this.policy.miss(slot, false);
    return false;
  }

  private finish(now: number): void {
    if (this.#clock !== undefined) this.removeExpired(now, this.settings.longestStale);
    if (this.policy.remembersKeys) this.forgetKeys();
    if (this.isSparse) this.rebuild(this.saveUsable(now), now);
    this.departures?.report();
  }

  private saveUsable(now: number): SavedEntry<K, V>[] {
    return this.slots()
      .filter((slot) => this.isUsable(slot, now, this.settings.longestStale))
      .map((slot) => this.save(slot));
  }
}

function checkedWeight(weight: number): number {
  if (!Number.isFinite(weight) || weight < 0) {
    refuseNumber('put', 'weigh must return a finite number, 0 or more', weight);
  }
  return weight;
}
