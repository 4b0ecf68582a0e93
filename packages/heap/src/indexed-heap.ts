import type { Comparator } from '#common/comparing.js';
import { Heap, type HeapOptions } from './heap.js';
import { IndexedHeapStore, refuseRepeat } from './indexed-heap-store.js';

/** A heap of distinct values, with `has` in O(1) and `update` and `remove` in O(log n). */
export class IndexedHeap<T> extends Heap<T> {
  readonly #comparator: Comparator<T> | undefined;

  /** Builds the heap from `initial` in O(n). */
  constructor(options: HeapOptions<T> = {}) {
    super(options, IndexedHeapStore);
    this.#comparator = options.comparator;
  }

  /** The class's name. O(1). */
  override get [Symbol.toStringTag](): string {
    return 'IndexedHeap';
  }

  /** `push` and then `pop`, in one step. Like `push`, it refuses a repeat. O(log n). */
  override pushPop(value: T): T {
    if (this.has(value)) refuseRepeat(value);
    return super.pushPop(value);
  }

  /** An independent heap with the same values and order. O(n). */
  override clone(): this {
    return indexedHeapOf({ comparator: this.#comparator, initial: this }) as this;
  }
}

function indexedHeapOf<T>(options: HeapOptions<T>): IndexedHeap<T> {
  return new IndexedHeap(options);
}
