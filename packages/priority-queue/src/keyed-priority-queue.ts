import { checkNumber } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { EmptyStructureError } from '#common/empty-structure-error.js';
import { KeyMap } from '#common/key-map.js';
import { isWorthCopying } from '#common/shrinking.js';

/** A node of a binary heap. It knows its own position, so a move costs no `Map` look-up. */
interface Entry<K> {
  key: K;
  priority: number;
  arrival: number;
  position: number;
}

function leavesBefore<K>(a: Entry<K>, b: Entry<K>): boolean {
  return a.priority === b.priority ? a.arrival < b.arrival : a.priority < b.priority;
}

/** Moves `entry` from the position `hole` up or down to where it belongs. */
function settle<K>(heap: Entry<K>[], hole: number, entry: Entry<K>): void {
  while (hole > 0 && leavesBefore(entry, heap[(hole - 1) >> 1])) {
    (heap[hole] = heap[(hole - 1) >> 1]).position = hole;
    hole = (hole - 1) >> 1;
  }
  for (let child = 2 * hole + 1; child < heap.length; child = 2 * hole + 1) {
    if (child + 1 < heap.length && leavesBefore(heap[child + 1], heap[child])) child++;
    if (!leavesBefore(heap[child], entry)) break;
    (heap[hole] = heap[child]).position = hole;
    hole = child;
  }
  (heap[hole] = entry).position = hole;
}

/**
 * A queue of distinct keys whose priorities can change. The lowest leaves first, and equals leave
 * in arrival order. Every change is O(log n).
 */
export class KeyedPriorityQueue<K> extends Collection<K> {
  #entries = new KeyMap<K, Entry<K>>();
  #heap: Entry<K>[] = [];
  #arrivals = 0;
  /** The greatest length since the heap's array was last copied. */
  #peak = 0;

  /** The number of keys. O(1). */
  get size(): number {
    return this.#heap.length;
  }

  /** The class's name. O(1). */
  get [Symbol.toStringTag](): string {
    return 'KeyedPriorityQueue';
  }

  /** Adds or moves a key. If its priority changes, it counts as newly arrived. O(log n). */
  set(key: K, priority: number): this {
    checkNumber('set', 'priority', priority);
    let entry = this.#entries.get(key);
    if (!entry) {
      // A Map turns -0 into 0.
      entry = { key: key === 0 ? (0 as K) : key, priority, arrival: 0, position: this.size };
      this.#entries.add('set', key, entry);
      this.#peak = Math.max(this.#peak, this.#heap.push(entry));
    } else if (entry.priority === priority) {
      return this;
    }
    entry.priority = priority;
    entry.arrival = this.#arrivals++;
    settle(this.#heap, entry.position, entry);
    return this;
  }

  /** The key's priority, or `undefined` if it is not queued. O(1). */
  get(key: K): number | undefined {
    return this.#entries.get(key)?.priority;
  }

  /** Whether the key is queued. O(1). */
  has(key: K): boolean {
    return this.#entries.get(key) !== undefined;
  }

  /** Removes the key, and tells whether it was queued. O(log n). */
  delete(key: K): boolean {
    const entry = this.#entries.get(key);
    if (!entry) return false;
    this.#entries.delete(key);
    const last = this.#heap.pop()!;
    if (last !== entry) settle(this.#heap, entry.position, last);
    if (isWorthCopying(this.size, this.#peak)) {
      this.#heap = this.#heap.slice();
      this.#peak = this.size;
    }
    return true;
  }

  /** Removes and returns the next key, or throws `EmptyStructureError`. O(log n). */
  dequeue(): K {
    if (this.size === 0) throw new EmptyStructureError('dequeue from KeyedPriorityQueue');
    return this.tryDequeue()!;
  }

  /** Like `dequeue`, but `undefined` when empty. O(log n). */
  tryDequeue(): K | undefined {
    const key = this.tryPeek();
    this.delete(key!);
    return key;
  }

  /** The next key, or throws `EmptyStructureError`. O(1). */
  peek(): K {
    if (this.size === 0) throw new EmptyStructureError('peek into KeyedPriorityQueue');
    return this.tryPeek()!;
  }

  /** Like `peek`, but `undefined` when empty. O(1). */
  tryPeek(): K | undefined {
    return this.#heap[0]?.key;
  }

  /** The next key's priority, or `undefined` when empty. O(1). */
  peekPriority(): number | undefined {
    return this.#heap[0]?.priority;
  }

  /** Removes every key. O(1). */
  clear(): void {
    this.#entries = new KeyMap();
    this.#heap = [];
    this.#peak = 0;
  }

  /** The keys: the next one first, the rest in any order. O(n). */
  toArray(): K[] {
    return this.#heap.map(({ key }) => key);
  }

  /** The keys in the order they will leave. O(n log n). */
  toSortedArray(): K[] {
    return [...this.clone().drain()];
  }

  /** An independent queue whose keys leave in the same order. O(n). */
  clone(): KeyedPriorityQueue<K> {
    const copy = emptyQueue<K>();
    copy.#heap = this.#heap.map((entry) => ({ ...entry }));
    for (const entry of copy.#heap) copy.#entries.add('clone', entry.key, entry);
    copy.#arrivals = this.#arrivals;
    copy.#peak = this.size;
    return copy;
  }

  /** Dequeues until empty, including keys added meanwhile. O(log n) a step. */
  *drain(): IterableIterator<K> {
    while (this.size) yield this.dequeue();
  }
}

function emptyQueue<K>(): KeyedPriorityQueue<K> {
  return new KeyedPriorityQueue();
}
