/**
 * Gives each key a slot, a small integer from 1. Slot 0 means none. Each key is in one of three
 * places, whichever is quickest for it:
 *
 *     safe integers                       the hash table
 *     strings, while most look-ups hit    the names: properties of an object
 *     strings, while many come and go     the hash table if they are short, else the Map
 *     anything else                       the Map
 *
 * The engine interns a property's name, and from then on finds it by its address alone. No look-up
 * of a string is quicker, but no way to add and remove one is slower. A string of digits is never a
 * name. Now and then a review chooses the place for strings, and the next arrivals move them there.
 */
import { LONGEST_LINGERING } from '#common/map-limit.js';
import { HashTable } from './hash-table.js';
import { MapTable } from './map-table.js';

/** Hashing a longer string costs more than the hash table saves. Measured. */
const LONGEST_HASHED = 24;
/** Moving the strings costs O(slots), so a choice stands for half as many arrivals, and this many more. */
const MIN_ARRIVALS = 128;
/** The names and the others break even between these numbers of removals a read. Measured. */
const CALM = 0.12;
const BUSY = 0.2;
/** V8 crawls once an object nears 2^23 properties. Reviews come often enough to stay far below. */
const MAX_NAMES = 0x100000;
/** The slots that one arrival moves, so that a large cache does not pause. */
const MOVED_AT_ONCE = 4096;
/** How many keys a review looks at. */
const SAMPLE = 16;
const DIGIT_0 = 48;
const DIGIT_9 = 57;

/** Such a property is stored as an element of an array, which can take far more time and room. */
function isAllDigits(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < DIGIT_0 || code > DIGIT_9) return false;
  }
  return text !== '';
}

function isInteger(key: unknown): key is number {
  return typeof key === 'number' && ((key | 0) === key || Number.isSafeInteger(key));
}

/** The owner's count of its reads, which spares each look-up a count of its own. */
interface Traffic {
  hits: number;
  misses: number;
}

export class KeyIndex<K> {
  /** By slot. Its length is one more than the most slots that were ever in use. */
  readonly keys: (K | undefined)[] = [undefined];
  /** Set while any string may be in it. */
  #names: Record<string, number> | undefined = Object.create(null);
  #hashed = new HashTable(this.keys);
  #mapped = new MapTable<K>();
  /** The choice of the last review. */
  #prefersNames = true;
  /** The strings in the slots up to this one may still be where the choice before it put them. */
  #lastUnmoved = 0;
  /** A string that is known to have no slot. A put mostly follows a miss, and need not search again. */
  #absentText: string | undefined;
  /** A stack. Its array never shrinks, which would cost an allocation on each eviction. */
  #freeSlots: number[] = [];
  #freeCount = 0;
  readonly #traffic: Traffic;
  #readsAtReview = 0;
  #removals = 0;
  #arrivalsUntilReview = MIN_ARRIVALS;

  constructor(traffic: Traffic) {
    this.#traffic = traffic;
  }

  find(key: K): number {
    if (typeof key !== 'string')
      return isInteger(key) ? this.#hashed.find(key) : this.#mapped.find(key);
    const names = this.#names;
    let slot: number;
    if (names !== undefined) slot = names[key] ?? this.findStray(key);
    else slot = this.findUnnamed(key);
    if (slot === 0 && key.length <= LONGEST_LINGERING) this.#absentText = key;
    return slot;
  }

  /** Like `find`, for a key that has mostly just been missed. */
  findAgain(key: K): number {
    return typeof key === 'string' && key === this.#absentText ? 0 : this.find(key);
  }

  /** Gives a free slot to a key that has none. */
  add(key: K): number {
    let slot = this.keys.length;
    if (this.#freeCount > 0) {
      this.#freeCount--;
      slot = this.#freeSlots[this.#freeCount];
    }
    this.link(key, slot);
    return slot;
  }

  /** Evicts the key in `slot` for one that has no slot. */
  takeOver(slot: number, key: K): void {
    this.unlink(slot, false);
    this.link(key, slot);
  }

  /** Frees a slot. An evicted key cannot come and go in quick succession, but any other may. */
  remove(slot: number, maySoonReturn: boolean): void {
    this.unlink(slot, maySoonReturn);
    this.keys[slot] = undefined;
    this.#freeSlots[this.#freeCount] = slot;
    this.#freeCount++;
  }

  clear(): void {
    this.keys.length = 1;
    this.#names = Object.create(null);
    this.#hashed = new HashTable(this.keys);
    this.#mapped = new MapTable();
    this.#prefersNames = true;
    this.#lastUnmoved = 0;
    this.#freeSlots = [];
    this.#freeCount = 0;
    this.startPeriod();
  }

  private findUnnamed(key: K & string): number {
    return key.length <= LONGEST_HASHED ? this.#hashed.find(key) : this.#mapped.find(key);
  }

  /** Finds a string that is not among the names, although they are in use. */
  private findStray(key: K & string): number {
    return this.#lastUnmoved > 0 || isAllDigits(key) ? this.findUnnamed(key) : 0;
  }

  private link(key: K, slot: number): void {
    if (isInteger(key)) {
      // A Map turns -0 into 0.
      this.keys[slot] = (key + 0) as K;
      this.#hashed.add(key, slot);
      return;
    }
    this.keys[slot] = key;
    if (typeof key === 'string') this.linkText(key, slot);
    else this.#mapped.add(key, slot);
  }

  private linkText(key: K & string, slot: number): void {
    this.#absentText = undefined;
    const isStray = !this.placeText(key, slot) && this.#prefersNames;
    // A stray is searched for twice, so a review must soon see whether most keys are like it.
    this.#arrivalsUntilReview -= isStray ? MIN_ARRIVALS : 1;
    if (this.#lastUnmoved === 0 && this.#arrivalsUntilReview <= 0) this.review();
    if (this.#lastUnmoved > 0) this.moveSome();
  }

  /** Tells whether the string became a name. */
  private placeText(key: K & string, slot: number): boolean {
    const isName = this.#prefersNames && !isAllDigits(key);
    if (isName) this.#names![key] = slot;
    else if (key.length <= LONGEST_HASHED) this.#hashed.add(key, slot);
    else this.#mapped.add(key, slot);
    return isName;
  }

  private unlink(slot: number, maySoonReturn: boolean): void {
    this.#removals++;
    this.displace(slot, maySoonReturn);
  }

  private displace(slot: number, maySoonReturn: boolean): void {
    // Asking the table spares a look at the key, which has mostly left the CPU's cache by now.
    if (this.#hashed.has(slot)) return this.#hashed.remove(slot);
    const key = this.keys[slot] as K;
    if (typeof key === 'string' && this.isName(key)) delete this.#names![key];
    else this.#mapped.remove(key, slot, maySoonReturn);
  }

  /** Takes a string that has a slot. */
  private isName(key: string): boolean {
    if (this.#names === undefined) return false;
    return this.#lastUnmoved > 0 ? key in this.#names : !isAllDigits(key);
  }

  /** Chooses the place for strings from the traffic since the last review. It moves nothing. */
  private review(): void {
    const reads = this.#traffic.hits + this.#traffic.misses - this.#readsAtReview;
    const isCalm = this.#removals <= (this.#prefersNames ? BUSY : CALM) * reads;
    const prefersNames = isCalm && this.keys.length <= MAX_NAMES && !this.hasMostlyDigits();
    this.startPeriod();
    if (prefersNames === this.#prefersNames) return;
    this.#prefersNames = prefersNames;
    this.#names ??= Object.create(null);
    this.#lastUnmoved = this.keys.length - 1;
  }

  private startPeriod(): void {
    this.#readsAtReview = this.#traffic.hits + this.#traffic.misses;
    this.#removals = 0;
    this.#arrivalsUntilReview = MIN_ARRIVALS + (this.keys.length >> 1);
  }

  private hasMostlyDigits(): boolean {
    const { keys } = this;
    let balance = 0;
    for (let slot = keys.length - 1; slot > 0; slot -= Math.ceil(keys.length / SAMPLE)) {
      const key = keys[slot];
      if (typeof key === 'string') balance += isAllDigits(key) ? 1 : -1;
    }
    return balance > 0;
  }

  private moveSome(): void {
    const end = Math.max(this.#lastUnmoved - MOVED_AT_ONCE, 0);
    for (let slot = this.#lastUnmoved; slot > end; slot--) {
      const key = this.keys[slot];
      if (typeof key !== 'string') continue;
      this.displace(slot, false);
      this.placeText(key, slot);
    }
    this.#lastUnmoved = end;
    if (end > 0) return;
    if (!this.#prefersNames) this.#names = undefined;
    if (this.#hashed.isEmpty) this.#hashed = new HashTable(this.keys);
  }
}
