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
 * of a string is quicker, but no way to add and remove one is slower.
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
/** V8 crawls once an object nears 2^23 properties. */
const MAX_NAMES = 0x100000;
const DIGIT_0 = 48;
const DIGIT_9 = 57;

/** Such a property is stored as an element of an array, which can take far more time and room. */
function isAllDigits(text: string): boolean {
  const first = text.charCodeAt(0);
  return first >= DIGIT_0 && first <= DIGIT_9 && /^\d+$/.test(text);
}

function isInteger(key: unknown): key is number {
  return typeof key === 'number' && ((key | 0) === key || Number.isSafeInteger(key));
}

/** The owner's count of its reads, which spares each look-up a count of its own. */
interface Traffic {
  hits: number;
  misses: number;
}

export class KeyIndex<K> extends MapTable<K> {
  /** By slot. Its length is one more than the most slots that were ever in use. */
  readonly keys: (K | undefined)[] = [undefined];
  /** Set while the strings are in it. */
  #names: Record<string, number> | undefined = Object.create(null);
  #hashed = new HashTable(this.keys);
  /** A string that is known to have no slot. A put mostly follows a miss, and need not search again. */
  #absentText: string | undefined;
  /** A stack. Its array never shrinks, which would cost an allocation on each eviction. */
  readonly #freeSlots: number[] = [];
  #freeCount = 0;
  readonly #traffic: Traffic;
  #readsAtReview: number;
  #removals = 0;
  #arrivalsUntilReview = MIN_ARRIVALS;
  #mayUseNames = true;

  constructor(traffic: Traffic) {
    super();
    this.#traffic = traffic;
    this.#readsAtReview = traffic.hits + traffic.misses;
  }

  find(key: K): number {
    if (typeof key !== 'string')
      return isInteger(key) ? this.#hashed.find(key) : this.findMapped(key);
    const names = this.#names;
    let slot: number;
    if (names !== undefined) slot = names[key] ?? 0;
    else slot = key.length <= LONGEST_HASHED ? this.#hashed.find(key) : this.findMapped(key);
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

  private link(key: K, slot: number): void {
    if (isInteger(key)) {
      // A Map turns -0 into 0.
      this.keys[slot] = (key + 0) as K;
      this.#hashed.add(key, slot);
      return;
    }
    this.keys[slot] = key;
    if (typeof key === 'string') this.linkText(key, slot);
    else this.addMapped(key, slot);
  }

  private linkText(key: K & string, slot: number): void {
    this.#absentText = undefined;
    if (this.#names === undefined) {
      if (key.length <= LONGEST_HASHED) this.#hashed.add(key, slot);
      else this.addMapped(key, slot);
    } else if (slot > MAX_NAMES || isAllDigits(key)) {
      this.#mayUseNames = false;
      this.useNames(false);
    } else {
      this.#names[key] = slot;
    }
    this.#arrivalsUntilReview--;
    if (this.#arrivalsUntilReview === 0) this.review();
  }

  private unlink(slot: number, maySoonReturn: boolean): void {
    this.#removals++;
    // Asking the table spares a look at the key, which has mostly left the CPU's cache by now.
    if (this.#hashed.has(slot)) return this.#hashed.remove(slot);
    const key = this.keys[slot] as K;
    if (this.#names !== undefined && typeof key === 'string') delete this.#names[key];
    else this.removeMapped(key, slot, maySoonReturn);
  }

  /** Moves the strings if the traffic has changed. */
  private review(): void {
    const { keys } = this;
    const reads = this.#traffic.hits + this.#traffic.misses;
    const isCalm = this.#removals <= (this.#names ? BUSY : CALM) * (reads - this.#readsAtReview);
    this.#readsAtReview = reads;
    this.#removals = 0;
    this.#arrivalsUntilReview = MIN_ARRIVALS + (keys.length >> 1);
    if (isCalm === (this.#names !== undefined) || !this.#mayUseNames) return;
    if (isCalm)
      this.#mayUseNames =
        keys.length <= MAX_NAMES &&
        !keys.some((key) => typeof key === 'string' && isAllDigits(key));
    if (this.#mayUseNames) this.useNames(isCalm);
  }

  private useNames(shouldUse: boolean): void {
    // A free slot holds `undefined`, which can be a key too.
    const slotOfUndefined = this.findMapped(undefined as K);
    this.#names = shouldUse ? Object.create(null) : undefined;
    this.#hashed = new HashTable(this.keys);
    this.clearMapped();
    this.#arrivalsUntilReview += this.keys.length;
    this.keys.forEach((key, slot) => {
      if (slot !== 0 && (key !== undefined || slot === slotOfUndefined)) this.link(key as K, slot);
    });
  }
}
