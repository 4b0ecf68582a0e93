import { LruPolicy } from './lru-policy.js';

/**
 * The share of LRU's misses that a policy may add, as the price of finding something better. A share
 * of all reads would let one hot key pay for any number of extra loads.
 */
const ALLOWANCE = 0.007;
/** The same for keys that neither cache knows. A scan says nothing against the policy, so it earns more. */
const NEW_KEY_ALLOWANCE = 0.03;
/** A lead counts up to this share of the entries, so that old gains do not excuse new losses. */
const MAX_LEAD = 0.5;
/** After a loss of this share of the entries, even those with many hits are evicted in LRU's order. */
const FAR = 0.4;
/** Under a weight limit the count of entries wavers, and the rival must not lose by each dip. */
const SHRINK_STEP = 0.05;
/** Lets a small or new cache ride out chance. */
const GRACE = 16;

/** Plays an LRU cache of the same size on the keys alone, and keeps the score against it. */
export class LruRival {
  /** The slots that it would hold. */
  readonly #held = new LruPolicy();
  #capacity = 0;
  /** The policy's hits less the rival's, plus the allowance. */
  #lead = GRACE + ALLOWANCE;

  get isAhead(): boolean {
    return this.#lead < 0;
  }

  get isFarAhead(): boolean {
    return this.#lead < -FAR * this.#capacity;
  }

  /** The cache holds this many entries, and so the rival has room for as many. */
  growTo(size: number): void {
    if (size > this.#capacity) this.#capacity = size;
  }

  /** The cache had to evict down to this many. */
  shrinkTo(size: number): void {
    this.#capacity = Math.max(size, this.#capacity - SHRINK_STEP);
  }

  /** The slot was written or read. */
  use(slot: number): void {
    const held = this.#held;
    if (held.has(slot)) return held.hit(slot);
    held.add(slot);
    while (held.size > this.#capacity) held.evict();
  }

  /** Scores a look-up that the policy could answer, or could not. Tells whether the rival could. */
  score(slot: number, isHit: boolean): boolean {
    const isRivalHit = this.#held.has(slot);
    const allowance = slot === 0 ? NEW_KEY_ALLOWANCE : ALLOWANCE;
    const lead = this.#lead + +isHit + (isRivalHit ? -1 : allowance);
    this.#lead = Math.min(lead, GRACE + MAX_LEAD * this.#capacity);
    return isRivalHit;
  }

  clear(): void {
    this.#held.clear();
  }

  remove(slot: number): void {
    if (this.#held.has(slot)) this.#held.remove(slot);
  }
}
