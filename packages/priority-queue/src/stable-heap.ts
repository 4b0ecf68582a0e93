import { checkAlone, type Comparator, compare, refuseReentry } from '#common/comparing.js';
import { HeapStore } from '#common/heap-store.js';
import { buildHeap } from '#common/sift.js';

interface Entry<T> {
  value: T;
  arrival: number;
}

/**
 * Values ordered by a comparator, first in first out among equals. It shares the store of `Heap`
 * and not the class, most of which would be dead weight in a bundle.
 */
export class StableHeap<T> {
  readonly #comparator: Comparator<T>;
  readonly #store: HeapStore<Entry<T>>;
  #arrivals = 0;
  #isChanging = false;

  constructor(comparator: Comparator<T>, initial: Iterable<T> = []) {
    const entries = Array.from(initial, (value) => ({ value, arrival: this.#arrivals++ }));
    if (entries.length === 1) checkAlone(comparator, entries[0].value);
    this.#comparator = comparator;
    this.#store = new HeapStore(
      (a, b) => compare(comparator, a.value, b.value) || a.arrival - b.arrival,
    );
    this.#store.adopt(buildHeap(entries, this.#store.comparator));
  }

  get size(): number {
    return this.#store.items.length;
  }

  push(value: T): void {
    if (this.size === 0) checkAlone(this.#comparator, value);
    const entry = { value, arrival: this.#arrivals++ };
    this.#change(() => this.#store.push(entry));
  }

  pop(): T {
    const value = this.peek();
    this.#change(() => this.#store.remove(0));
    return value;
  }

  peek(): T {
    return this.#store.items[0].value;
  }

  clear(): void {
    this.#change(() => this.#store.adopt([]));
  }

  forEach(visit: (value: T) => void): void {
    for (const { value } of this.#store.items) visit(value);
  }

  clone(): StableHeap<T> {
    const copy = emptyHeap(this.#comparator);
    copy.#store.adopt(this.#store.items.slice());
    copy.#arrivals = this.#arrivals;
    return copy;
  }

  #change(work: () => void): void {
    if (this.#isChanging) refuseReentry();
    this.#isChanging = true;
    try {
      work();
    } finally {
      this.#isChanging = false;
    }
  }
}

function emptyHeap<T>(comparator: Comparator<T>): StableHeap<T> {
  return new StableHeap(comparator);
}
