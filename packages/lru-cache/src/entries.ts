/**
 * The entries of a cache. The key index gives each a slot, and the values, the weights, the policy
 * and the expiry all go by that slot. A part that no option asks for is never created.
 *
 * A live entry is in the policy. An expired one waits in `expired`, to be served as stale or to be
 * removed. No code of the user's runs in here, so no change is ever interrupted.
 */
import { SHRINK_FLOOR } from '#common/shrinking.js';
import { IndexList } from '@ordkit/linked-list';
import { Departures } from './departures.js';
import { Expiry } from './expiry/expiry.js';
import { KeyIndex } from './keys/key-index.js';
import type { Policy } from './policy/policy.js';
import type { Settings } from './settings.js';
import type { EvictionReason } from './types.js';

/** An entry apart from any slot. */
export interface SavedEntry<K, V> {
  key: K;
  value: V;
  weight: number;
  end: number;
  deadline: number;
}

export class Entries<K, V> {
  hits = 0;
  misses = 0;
  evictions = 0;
  index = new KeyIndex<K>(this);
  values: (V | undefined)[] = [undefined];
  declare readonly policy: Policy;
  declare readonly settings: Settings<K, V>;
  protected readonly departures: Departures<K, V> | undefined;
  #expiry: Expiry | undefined;
  /** In the order of their deadlines. */
  #expired: IndexList | undefined;
  #weights: number[] | undefined;
  #liveWeight = 0;
  #expiredWeight = 0;

  constructor(settings: Settings<K, V>, policy: Policy) {
    this.settings = settings;
    this.policy = policy;
    this.departures = settings.onEvict && new Departures(settings.onEvict);
    this.#weights = settings.weigh && [0];
  }

  /** Of the live entries. */
  get weight(): number {
    return this.#weights ? this.#liveWeight : this.policy.size;
  }

  /** Whether so few slots are in use that a copy would give back much memory. */
  protected get isSparse(): boolean {
    const slots = this.values.length;
    return slots > SHRINK_FLOOR && this.count < slots >> 4;
  }

  /** The live and the expired. */
  private get count(): number {
    return this.policy.size + (this.#expired?.size ?? 0);
  }

  protected deadlineOf(slot: number): number {
    return this.#expiry?.deadlineOf(slot) ?? Infinity;
  }

  protected isLive(slot: number, now: number): boolean {
    const expiry = this.#expiry;
    return this.policy.has(slot) && (expiry === undefined || now < expiry.deadlineOf(slot));
  }

  /** Whether the slot has a value that is live, or that expired less than `grace` ago. */
  protected isUsable(slot: number, now: number, grace: number): boolean {
    return (this.policy.has(slot) || this.isExpired(slot)) && now < this.deadlineOf(slot) + grace;
  }

  /** Stores a value and gives its slot, or 0 if it is too heavy. A live entry keeps its times. */
  protected insert(key: K, value: V, weight: number): number {
    if (weight > this.settings.maxWeight) {
      this.remove(this.index.find(key), 'replaced');
      return 0;
    }
    const slot = this.index.findAgain(key) || this.index.add(key);
    if (this.policy.has(slot)) {
      this.overwrite(slot, value, weight);
    } else {
      if (this.isExpired(slot)) this.vacateExpired(slot);
      this.makeRoom(this.settings.capacity - 1, weight);
      this.policy.add(slot);
    }
    this.values[slot] = value;
    if (this.#weights) {
      this.#weights[slot] = weight;
      this.#liveWeight += weight;
    }
    return slot;
  }

  /** Says when a live entry's ttl and its idle ttl are over. */
  protected setTimes(slot: number, end: number, idleEnd: number): void {
    if (end < Infinity || idleEnd < Infinity) this.#expiry ??= new Expiry();
    this.#expiry?.set(slot, end, idleEnd);
  }

  protected extendIdleEnd(slot: number, idleEnd: number): void {
    this.#expiry?.extend(slot, idleEnd);
  }

  /** Removes the slot's entry if it has one, and tells whether that was live. */
  protected remove(slot: number, reason: EvictionReason): boolean {
    const isLive = this.policy.has(slot);
    if (isLive) {
      this.policy.remove(slot);
      this.vacate(slot, reason);
    } else if (this.isExpired(slot)) {
      this.vacateExpired(slot);
    } else {
      return false;
    }
    this.index.remove(slot, true);
    return isLive;
  }

  /** Evicts until at most `maxCount` entries are left and `weight` more fits. The expired go first. */
  protected makeRoom(maxCount: number, weight: number): void {
    while (this.count > maxCount || (this.#weights && this.isTooHeavy(weight))) {
      const expired = this.#expired?.first;
      if (expired === undefined) this.evictOne();
      else this.remove(expired, 'expired');
    }
  }

  /** Takes the entries whose deadline has come out of the policy's hands. */
  protected retireDue(now: number): void {
    const expiry = this.#expiry;
    while (expiry?.mayHaveDue(now)) this.retire(expiry.takeDue(now));
  }

  /** Removes the retired entries that expired `grace` or more ago, and returns how many. */
  protected removeExpired(now: number, grace: number): number {
    let count = 0;
    for (; this.#expired?.size; count++) {
      const slot = this.#expired.first!;
      if (now < this.deadlineOf(slot) + grace) break;
      this.remove(slot, 'expired');
    }
    return count;
  }

  /** Frees the evicted keys that the policy has no more use for. */
  protected forgetKeys(): void {
    for (let slot = this.policy.forgetOne(); slot !== 0; slot = this.policy.forgetOne()) {
      this.index.remove(slot, false);
    }
  }

  /** Queues every value for `onEvict`, before the entries are dropped as a whole. */
  protected reportAll(): void {
    if (!this.departures) return;
    for (const slot of this.slots())
      this.report(slot, this.policy.has(slot) ? 'cleared' : 'expired');
  }

  /** The slots with values: the live in the policy's order, and then the expired. */
  protected slots(): number[] {
    return this.policy.toArray().concat(this.#expired?.toArray() ?? []);
  }

  save(slot: number): SavedEntry<K, V> {
    return {
      key: this.index.keys[slot] as K,
      value: this.values[slot] as V,
      weight: this.#weights?.[slot] ?? 0,
      end: this.#expiry?.endOf(slot) ?? Infinity,
      deadline: this.deadlineOf(slot),
    };
  }

  /** Starts again with these entries, the most valuable first. */
  protected rebuild(saved: SavedEntry<K, V>[], now: number): void {
    this.index = new KeyIndex(this);
    this.values = [undefined];
    this.policy.clear();
    this.#expiry = undefined;
    this.#expired = undefined;
    this.#weights &&= [0];
    this.#liveWeight = 0;
    this.#expiredWeight = 0;
    for (const { key, value, weight, end, deadline } of saved.reverse()) {
      const slot = this.insert(key, value, weight);
      if (slot !== 0) this.setTimes(slot, end, deadline);
    }
    this.retireDue(now);
  }

  private isExpired(slot: number): boolean {
    return this.#expired !== undefined && this.#expired.has(slot);
  }

  private isTooHeavy(weight: number): boolean {
    return this.#liveWeight + this.#expiredWeight + weight > this.settings.maxWeight;
  }

  private overwrite(slot: number, value: V, weight: number): void {
    // A value that is put again does not leave.
    if (!Object.is(value, this.values[slot])) this.report(slot, 'replaced');
    if (this.#weights)
      this.#liveWeight = this.policy.size > 1 ? this.#liveWeight - this.#weights[slot] : 0;
    if (this.#weights && this.isTooHeavy(weight)) {
      // Out of the policy's sight, it cannot be chosen to make room for itself.
      this.policy.remove(slot);
      this.makeRoom(Infinity, weight);
      this.policy.add(slot);
    } else {
      this.policy.rewrite(slot);
    }
  }

  private evictOne(): void {
    const slot = this.policy.evict();
    this.evictions++;
    this.vacate(slot, 'capacity');
    if (!this.policy.remembersKeys) this.index.remove(slot, false);
  }

  private retire(slot: number): void {
    if (slot === 0) return;
    this.policy.remove(slot);
    this.#expired ??= new IndexList();
    this.#expired.append(slot);
    if (this.#weights) {
      this.unweigh(this.#weights[slot]);
      this.#expiredWeight += this.#weights[slot];
    }
  }

  /** Lets go of the value of a slot that has just left the policy. */
  private vacate(slot: number, reason: EvictionReason): void {
    this.report(slot, reason);
    this.values[slot] = undefined;
    this.#expiry?.remove(slot);
    if (this.#weights) this.unweigh(this.#weights[slot]);
  }

  private vacateExpired(slot: number): void {
    const expired = this.#expired!;
    expired.remove(slot);
    this.report(slot, 'expired');
    this.values[slot] = undefined;
    this.#expiry!.remove(slot);
    if (this.#weights)
      this.#expiredWeight = expired.size > 0 ? this.#expiredWeight - this.#weights[slot] : 0;
  }

  /** Fractions leave a rounding error behind, which must not outlive the last entry. */
  private unweigh(weight: number): void {
    this.#liveWeight = this.policy.size > 0 ? this.#liveWeight - weight : 0;
  }

  private report(slot: number, reason: EvictionReason): void {
    this.departures?.add([this.index.keys[slot] as K, this.values[slot] as V, reason]);
  }
}
