/**
 * The entries of a cache, by slot. The key index gives each entry a slot, and the values, the weights,
 * the tags, the policy and the expiry all go by that slot. A part that nobody uses is never created.
 *
 * A live entry is in the policy. Once it has expired it is retired to a list, where it waits to be
 * served as stale or to be removed. A large cache retires its entries a few at a time, so only the
 * deadline tells whether an entry of the policy is live.
 *
 * The table owns each value in it, until `release` passes the value on to `onEvict`. No code of the
 * user's runs in here, so no change is ever interrupted.
 */
import { SHRINK_FLOOR } from '#common/shrinking.js';
import { IndexList } from '@ordkit/linked-list';
import type { Departures } from './departures.js';
import { Expiry } from './expiry/expiry.js';
import type { KeyIndex } from './keys/key-index.js';
import type { Policy } from './policy/policy.js';
import type { Settings } from './settings.js';
import { SlotTags } from './tags.js';
import type { EvictionReason } from './types.js';

/** Up to this many entries, a call does all the cleaning up that is due. */
const LARGEST_CLEANED_AT_ONCE = 8192;
/** The steps of each kind that one call takes in a larger cache. A call adds at most one entry. */
const CLEANING_STEPS = 1024;

/** An entry apart from any slot. */
export interface SavedEntry<K, V> {
  key: K;
  value: V;
  weight: number;
  end: number;
  deadline: number;
  tags: readonly string[] | undefined;
  retryTime?: number | undefined;
}

/** Why a value leaves its slot. One that is `kept`, by the cache or by a caller, is not reported. */
export type Exit = EvictionReason | 'kept';

export class SlotTable<K, V> {
  evictions = 0;
  readonly values: (V | undefined)[] = [undefined];
  readonly #settings: Settings<K, V>;
  readonly #index: KeyIndex<K>;
  readonly #policy: Policy;
  readonly #departures: Departures<K, V> | undefined;
  #expiry: Expiry | undefined;
  /** In the order of their retirement, which is nearly always that of their deadlines. */
  #retired: IndexList | undefined;
  #weights: number[] | undefined;
  #tags: SlotTags | undefined;
  /** For each value whose reload has failed, when the next one may start. */
  #retryTimes: Map<number, number> | undefined;
  #liveWeight = 0;
  #retiredWeight = 0;

  constructor(
    settings: Settings<K, V>,
    index: KeyIndex<K>,
    policy: Policy,
    departures: Departures<K, V> | undefined,
  ) {
    this.#settings = settings;
    this.#index = index;
    this.#policy = policy;
    this.#departures = departures;
    this.#weights = settings.weigh && [0];
  }

  /** Of the entries that are not retired. */
  get weight(): number {
    return this.#weights ? this.#liveWeight : this.#policy.size;
  }

  /** How many steps of cleaning up a call for one key may take. */
  get cleaningLimit(): number {
    return this.count > LARGEST_CLEANED_AT_ONCE ? CLEANING_STEPS : Infinity;
  }

  /** Whether so few slots are in use that a copy would give back much memory. */
  get isSparse(): boolean {
    const slots = this.values.length;
    return slots > SHRINK_FLOOR && this.count < slots >> 4;
  }

  /** The number of different tags. */
  get tagCount(): number {
    return this.#tags?.index.size ?? 0;
  }

  /** Retired or not. */
  private get count(): number {
    return this.#policy.size + (this.#retired?.size ?? 0);
  }

  deadlineOf(slot: number): number {
    return this.#expiry?.deadlineOf(slot) ?? Infinity;
  }

  isLive(slot: number, now: number): boolean {
    const expiry = this.#expiry;
    return this.#policy.has(slot) && (expiry === undefined || now < expiry.deadlineOf(slot));
  }

  /** Whether the slot has a value that is live, or that a stale option may still serve. */
  isUsable(slot: number, now: number): boolean {
    return this.hasValue(slot) && now < this.deadlineOf(slot) + this.#settings.longestStale;
  }

  holds(slot: number, value: V): boolean {
    return this.hasValue(slot) && Object.is(this.values[slot], value);
  }

  /** Stores a value that is not too heavy, and gives its slot. A live entry keeps its times and tags. */
  insert(key: K, value: V, weight: number, now: number): number {
    const slot = this.#index.findAgain(key) || this.#index.add(key);
    this.retireIfDue(slot, now);
    if (this.#policy.has(slot)) {
      this.overwrite(slot, value, weight, now);
    } else {
      if (this.isRetired(slot))
        this.vacateRetired(slot, this.holds(slot, value) ? 'kept' : 'expired');
      this.makeRoom(this.#settings.capacity - 1, weight, now);
      this.#policy.add(slot);
    }
    this.values[slot] = value;
    if (this.#weights) {
      this.#weights[slot] = weight;
      this.#liveWeight += weight;
    }
    return slot;
  }

  /** Says when a live entry's ttl and its idle ttl are over. */
  setTimes(slot: number, end: number, idleEnd: number): void {
    if (end < Infinity || idleEnd < Infinity) this.#expiry ??= new Expiry(this.count > 1);
    this.#expiry?.set(slot, end, idleEnd);
  }

  extendIdleEnd(slot: number, idleEnd: number): void {
    this.#expiry?.extend(slot, idleEnd);
  }

  setTags(slot: number, tags: readonly string[] | undefined): void {
    if (tags !== undefined) this.#tags ??= new SlotTags();
    this.#tags?.set(slot, tags);
  }

  tagsOf(slot: number): readonly string[] | undefined {
    return this.#tags?.of(slot);
  }

  hasTags(slot: number, tags: readonly string[]): boolean {
    return this.#tags !== undefined && this.#tags.hasAll(slot, tags);
  }

  slotsWithTag(tag: string): number[] {
    return this.#tags?.index.membersOf(tag) ?? [];
  }

  retryTimeOf(slot: number): number | undefined {
    return this.#retryTimes?.get(slot);
  }

  /** The time goes with the slot's present value. */
  setRetryTime(slot: number, time: number): void {
    if (this.hasValue(slot)) (this.#retryTimes ??= new Map()).set(slot, time);
  }

  /** Removes the slot's entry if it has one, and tells whether that was live. */
  remove(slot: number, exit: Exit, now: number): boolean {
    this.retireIfDue(slot, now);
    const isLive = this.#policy.has(slot);
    if (isLive) {
      this.#policy.remove(slot);
      this.vacateLive(slot, exit);
    } else if (this.isRetired(slot)) {
      this.vacateRetired(slot, exit === 'kept' ? exit : 'expired');
    } else {
      return false;
    }
    this.#index.remove(slot, true);
    return isLive;
  }

  /** Evicts until at most `maxCount` entries are left and `weight` more fits. The retired go first. */
  makeRoom(maxCount: number, weight: number, now: number): void {
    while (this.count > maxCount || (this.#weights && this.isTooHeavy(weight))) {
      const retired = this.#retired?.first;
      if (retired === undefined) this.evictOne(now);
      else this.remove(retired, 'expired', now);
    }
  }

  hasDue(now: number): boolean {
    return this.#expiry !== undefined && this.#expiry.mayHaveDue(now);
  }

  /** Takes the entries whose deadline has come out of the policy's hands, in at most `limit` steps. */
  retireDue(now: number, limit: number): void {
    for (let step = 0; step < limit && this.hasDue(now); step++) {
      this.retireIfDue(this.#expiry!.checkNext(), now);
    }
  }

  /** Removes up to `limit` retired entries that expired `grace` or more ago, and returns how many. */
  removeRetired(now: number, grace: number, limit: number): number {
    let count = 0;
    for (; count < limit && this.#retired?.size; count++) {
      const slot = this.#retired.first!;
      if (now < this.deadlineOf(slot) + grace) break;
      this.remove(slot, 'expired', now);
    }
    return count;
  }

  /** A large cache in which everything has expired need not wait for its memory, if nobody listens. */
  clearIfAllExpired(now: number): void {
    if (this.#departures || this.count <= LARGEST_CLEANED_AT_ONCE || !this.#expiry) return;
    if (now >= this.#expiry.latest + this.#settings.longestStale) this.rebuild([], now);
  }

  /** Frees up to `limit` evicted keys that the policy has no more use for. */
  forgetKeys(limit: number): void {
    for (let step = 0; step < limit; step++) {
      const slot = this.#policy.forgetOne();
      if (slot === 0) return;
      this.#index.remove(slot, false);
    }
  }

  /** The slots with values: the policy's in its order, and then the retired. */
  slots(): number[] {
    return this.#policy.toArray().concat(this.#retired?.toArray() ?? []);
  }

  save(slot: number): SavedEntry<K, V> {
    return {
      key: this.#index.keys[slot] as K,
      value: this.values[slot] as V,
      weight: this.#weights?.[slot] ?? 0,
      end: this.#expiry?.endOf(slot) ?? Infinity,
      deadline: this.deadlineOf(slot),
      tags: this.tagsOf(slot),
      retryTime: this.retryTimeOf(slot),
    };
  }

  /** Copies the entries into storage of their own size. */
  compact(now: number): void {
    const saved = this.slots().map((slot) => this.save(slot));
    this.rebuild(saved, now);
  }

  /** Replaces the contents with these entries, which fit, the most valuable first. */
  replaceAll(saved: SavedEntry<K, V>[], now: number): void {
    if (this.#departures) {
      this.retireDue(now, Infinity);
      const staying = new Uint8Array(this.values.length);
      for (const { key, value } of saved) {
        const slot = this.#index.find(key);
        if (this.holds(slot, value)) staying[slot] = 1;
      }
      for (const slot of this.slots()) {
        if (!staying[slot]) this.release(slot, this.isRetired(slot) ? 'expired' : 'cleared');
      }
    }
    this.rebuild(saved, now);
  }

  private rebuild(saved: SavedEntry<K, V>[], now: number): void {
    this.#index.clear();
    this.values.length = 1;
    this.#policy.clear();
    this.#expiry = undefined;
    this.#retired = undefined;
    this.#tags = undefined;
    this.#retryTimes = undefined;
    this.#weights &&= [0];
    this.#liveWeight = 0;
    this.#retiredWeight = 0;
    // The expired come first, so that they are the ones to go if room is short.
    const expired = saved.filter(({ deadline }) => deadline <= now);
    expired.sort((a, b) => a.deadline - b.deadline);
    const live = saved.filter(({ deadline }) => deadline > now).reverse();
    for (const entry of expired.concat(live)) {
      const slot = this.insert(entry.key, entry.value, entry.weight, now);
      this.setTimes(slot, entry.end, entry.deadline);
      this.setTags(slot, entry.tags);
      if (entry.retryTime !== undefined) this.setRetryTime(slot, entry.retryTime);
      this.retireIfDue(slot, now);
    }
  }

  private hasValue(slot: number): boolean {
    return this.#policy.has(slot) || this.isRetired(slot);
  }

  private isRetired(slot: number): boolean {
    return this.#retired !== undefined && this.#retired.has(slot);
  }

  private isTooHeavy(weight: number): boolean {
    return this.#liveWeight + this.#retiredWeight + weight > this.#settings.maxWeight;
  }

  private overwrite(slot: number, value: V, weight: number, now: number): void {
    const policy = this.#policy;
    this.release(slot, Object.is(value, this.values[slot]) ? 'kept' : 'replaced');
    this.#retryTimes?.delete(slot);
    if (this.#weights)
      this.#liveWeight = policy.size > 1 ? this.#liveWeight - this.#weights[slot] : 0;
    if (this.#weights && this.isTooHeavy(weight)) {
      // Out of the policy's sight, it cannot be chosen to make room for itself.
      policy.remove(slot);
      this.makeRoom(Infinity, weight, now);
      policy.add(slot);
    } else {
      policy.rewrite(slot);
    }
  }

  private evictOne(now: number): void {
    const slot = this.#policy.evict();
    const isLive = now < this.deadlineOf(slot);
    if (isLive) this.evictions++;
    this.vacateLive(slot, isLive ? 'capacity' : 'expired');
    if (!this.#policy.remembersKeys) this.#index.remove(slot, false);
  }

  private retireIfDue(slot: number, now: number): void {
    if (now < this.deadlineOf(slot) || !this.#policy.has(slot)) return;
    this.#policy.remove(slot);
    this.#retired ??= new IndexList();
    this.#retired.append(slot);
    if (this.#weights) {
      this.unweigh(this.#weights[slot]);
      this.#retiredWeight += this.#weights[slot];
    }
  }

  /** Empties a slot that has just left the policy. */
  private vacateLive(slot: number, exit: Exit): void {
    this.vacate(slot, exit);
    if (this.#weights) this.unweigh(this.#weights[slot]);
  }

  private vacateRetired(slot: number, exit: Exit): void {
    const retired = this.#retired!;
    retired.remove(slot);
    this.vacate(slot, exit);
    if (this.#weights)
      this.#retiredWeight = retired.size > 0 ? this.#retiredWeight - this.#weights[slot] : 0;
  }

  private vacate(slot: number, exit: Exit): void {
    this.release(slot, exit);
    this.values[slot] = undefined;
    this.#expiry?.remove(slot);
    this.#tags?.set(slot, undefined);
    this.#retryTimes?.delete(slot);
  }

  /** Fractions leave a rounding error behind, which must not outlive the last entry. */
  private unweigh(weight: number): void {
    this.#liveWeight = this.#policy.size > 0 ? this.#liveWeight - weight : 0;
  }

  /** Every value that leaves the table passes through here once. */
  private release(slot: number, exit: Exit): void {
    if (this.#departures === undefined || exit === 'kept') return;
    this.#departures.add([this.#index.keys[slot] as K, this.values[slot] as V, exit]);
  }
}
