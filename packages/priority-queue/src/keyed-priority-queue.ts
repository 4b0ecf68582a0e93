import { checkNumber } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { EmptyStructureError } from '#common/empty-structure-error.js';
import { checkNoExtra } from '#common/extra-arguments.js';
import { type JSONKey, type JSONNumber, toJSONKey } from '#common/json.js';
import { KeyMap } from '#common/key-map.js';
import { isWorthCopying } from '#common/shrinking.js';
import { SlotHeap } from '@ordkit/heap';

/**
 * A queue of distinct keys whose priorities can change. The lowest priority comes out first, and
 * equal priorities come out in arrival order. Every change takes amortised O(log n).
 */
export class KeyedPriorityQueue<K> extends Collection<K> {
  /** Each key has a slot, and the heap orders the slots. */
  #slots = new KeyMap<K, number>();
  #keys: (K | undefined)[] = [];
  #freeSlots: number[] = [];
  #heap = new SlotHeap();

  /** Creates an empty queue. O(1). */
  constructor() {
    super();
    checkNoExtra('create KeyedPriorityQueue', 'it takes no arguments', arguments[0]);
  }

  /** The number of keys. O(1). */
  get size(): number {
    return this.#heap.size;
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'KeyedPriorityQueue';
  }

  /**
   * Adds a key or changes its priority, and returns this queue. A key whose priority changes counts
   * as newly arrived. O(log n).
   */
  set(key: K, priority: number): this {
    checkNumber('set', 'priority', priority);
    const slot = this.#slots.get(key);
    if (slot === undefined) this.#add(key, priority);
    else if (this.#heap.get(slot) !== priority) this.#heap.set(slot, priority);
    return this;
  }

  /** Returns the key's priority, or `undefined` if it is not in the queue. O(1). */
  get(key: K): number | undefined {
    const slot = this.#slots.get(key);
    return slot === undefined ? undefined : this.#heap.get(slot);
  }

  /** Returns whether the key is in the queue. O(1). */
  has(key: K): boolean {
    return this.#slots.get(key) !== undefined;
  }

  /** Removes the key, and returns whether it was in the queue. Amortised O(log n). */
  delete(key: K): boolean {
    const slot = this.#slots.get(key);
    if (slot !== undefined) this.#remove(slot);
    return slot !== undefined;
  }

  /**
   * Removes and returns the next key. Throws `EmptyStructureError` if the queue is empty. Amortised
   * O(log n).
   */
  dequeue(): K {
    if (this.size === 0) throw new EmptyStructureError('dequeue from KeyedPriorityQueue');
    return this.tryDequeue()!;
  }

  /** Removes and returns the next key, or `undefined` if the queue is empty. Amortised O(log n). */
  tryDequeue(): K | undefined {
    if (this.#heap.size === 0) return undefined;
    const slot = this.#heap.peek()!;
    const key = this.#keys[slot];
    this.#remove(slot);
    return key;
  }

  /** Returns the next key. Throws `EmptyStructureError` if the queue is empty. O(1). */
  peek(): K {
    if (this.size === 0) throw new EmptyStructureError('peek into KeyedPriorityQueue');
    return this.tryPeek()!;
  }

  /** Returns the next key, or `undefined` if the queue is empty. O(1). */
  tryPeek(): K | undefined {
    return this.size === 0 ? undefined : this.#keys[this.#heap.peek()!];
  }

  /** Returns the next key's priority, or `undefined` if the queue is empty. O(1). */
  peekPriority(): number | undefined {
    return this.size === 0 ? undefined : this.#heap.get(this.#heap.peek()!);
  }

  /** Removes every key. O(1). */
  clear(): void {
    this.#reset();
  }

  /** Returns the keys. The next one is first, and the rest are in any order. O(n). */
  toArray(): K[] {
    return this.#heap.toArray().map((slot) => this.#keys[slot] as K);
  }

  /** Returns the keys in the order in which they will come out. O(n log n). */
  toSortedArray(): K[] {
    return this.entries().map(([key]) => key);
  }

  /** Returns `[key, priority]` pairs in the order in which they will come out. O(n log n). */
  entries(): [key: K, priority: number][] {
    return this.#heap.toJSON().map(([slot, priority]) => [this.#keys[slot] as K, Number(priority)]);
  }

  /** Returns `entries()` for `JSON.stringify`, with an infinite number as a string. O(n log n). */
  toJSON(): [key: JSONKey<K>, priority: JSONNumber][] {
    return this.entries().map(([key, priority]) => [toJSONKey(key), toJSONKey(priority)]);
  }

  /** Returns an independent queue whose keys come out in the same order. O(n). */
  clone(): KeyedPriorityQueue<K> {
    const copy = emptyQueue<K>();
    copy.#heap = this.#heap.clone();
    copy.#keys = this.#keys.slice();
    copy.#freeSlots = this.#freeSlots.slice();
    for (const slot of this.#heap) copy.#slots.add('clone', this.#keys[slot] as K, slot);
    return copy;
  }

  /**
   * Dequeues and yields keys until the queue is empty, including any added meanwhile. Amortised
   * O(log n) each.
   */
  *drain(): IterableIterator<K> {
    while (this.size) yield this.dequeue();
  }

  /** @internal */
  override ordkitContents(): unknown {
    return this.entries();
  }

  #add(key: K, priority: number): void {
    const slot = this.#freeSlots.at(-1) ?? this.#keys.length;
    this.#slots.add('set', key, slot);
    this.#freeSlots.pop();
    // A Map turns -0 into 0.
    this.#keys[slot] = key === 0 ? (0 as K) : key;
    this.#heap.set(slot, priority);
  }

  #remove(slot: number): void {
    this.#slots.delete(this.#keys[slot] as K);
    this.#heap.delete(slot);
    this.#keys[slot] = undefined;
    this.#freeSlots.push(slot);
    if (isWorthCopying(this.#heap.size, this.#keys.length)) this.#renumber();
  }

  /** Gives the few keys that are left the lowest slots, and so frees the storage of the others. */
  #renumber(): void {
    const heap = this.#heap;
    const keys = this.#keys;
    this.#reset();
    for (let slot = heap.peek(); slot !== undefined; slot = heap.peek()) {
      this.#add(keys[slot] as K, heap.get(slot)!);
      heap.pop();
    }
  }

  #reset(): void {
    this.#slots = new KeyMap();
    this.#keys = [];
    this.#freeSlots = [];
    this.#heap = new SlotHeap();
  }
}

function emptyQueue<K>(): KeyedPriorityQueue<K> {
  return new KeyedPriorityQueue();
}
