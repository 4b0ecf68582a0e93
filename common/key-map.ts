/**
 * A `Map` for keys that leave and come back. V8 keeps each deleted entry in its bucket until the
 * table is rebuilt, so deleting and adding one key again and again costs O(size) each time.
 *
 * Here a short primitive key stays behind without a value, until such keys are swept out together.
 * An object must be released at once, so it cannot stay behind. A `WeakMap` reuses a deleted entry,
 * but makes a path finder a quarter slower. So objects go there only once they are seen to return.
 */
import { addKey, LONGEST_LINGERING } from './map-limit.js';
import { RepeatWatch } from './repeat-watch.js';

/** V8 gives an object a hash of 21 bits, and a `WeakMap` crawls as it nears that many keys. */
const MAX_WEAK_KEYS = 0x100000;
/** Lingering keys tolerated whatever the size, so that a tiny map is not copied on every deletion. */
const SPARE_KEYS = 16;

function isObject(key: unknown): key is object {
  return typeof key === 'object' ? key !== null : typeof key === 'function';
}

function mayLinger(key: unknown): boolean {
  return typeof key === 'string' ? key.length <= LONGEST_LINGERING : typeof key !== 'symbol';
}

/** The owner keeps the keys alive, and no value is `undefined`. */
export class KeyMap<K, V> {
  #strong = new Map<K, V | undefined>();
  #lingering = 0;
  #deletedObjects: RepeatWatch | undefined;
  #weak: WeakMap<object, V> | undefined;
  #weakCount = 0;
  readonly #nounForKeys: string;

  constructor(nounForKeys = 'keys') {
    this.#nounForKeys = nounForKeys;
  }

  get(key: K): V | undefined {
    return this.#weak?.get(key as object) ?? this.#strong.get(key);
  }

  /** Takes a key that has no value, or throws with nothing changed. */
  add(action: string, key: K, value: V): void {
    if (this.#weak !== undefined && isObject(key) && this.#weakCount < MAX_WEAK_KEYS) {
      this.#weak.set(key, value);
      this.#weakCount++;
      return;
    }
    const { size } = this.#strong;
    try {
      addKey(action, this.#nounForKeys, this.#strong, key, value);
    } catch (error) {
      if (this.#lingering === 0) throw error;
      this.#sweep();
      return this.add(action, key, value);
    }
    if (this.#strong.size === size) this.#lingering--;
  }

  /** Takes a key that has a value. */
  replace(key: K, value: V): void {
    if (this.#weak?.has(key as object)) this.#weak.set(key as object, value);
    else this.#strong.set(key, value);
  }

  /** Takes a key that has a value. */
  delete(key: K): void {
    if (isObject(key)) this.#deleteObject(key);
    else if (mayLinger(key)) {
      this.#strong.set(key, undefined);
      this.#lingering++;
    } else this.#strong.delete(key);
    if (2 * this.#lingering > this.#strong.size + SPARE_KEYS) this.#sweep();
  }

  #deleteObject(key: K & object): void {
    if (this.#weak === undefined) {
      this.#strong.delete(key);
      this.#deletedObjects ??= new RepeatWatch();
      if (this.#deletedObjects.noticesRepeat(key)) this.#weak = new WeakMap();
    } else if (this.#weak.delete(key)) this.#weakCount--;
    else this.#strong.delete(key);
  }

  #sweep(): void {
    const kept = new Map<K, V | undefined>();
    for (const [key, value] of this.#strong) if (value !== undefined) kept.set(key, value);
    this.#strong = kept;
    this.#lingering = 0;
  }
}
