import type { Comparator } from '#common/comparing.js';
import { checkOrderOptions } from '#common/order-options.js';
import { Heap, type HeapOptions } from './heap.js';
import type { HeapKind } from './heap-store.js';
import { IndexedHeapStore, refuseRepeat } from './indexed-heap-store.js';

const CREATE = 'create IndexedHeap';

/**
 * A `Heap` of distinct values that can find each one quickly. `has` takes O(1), and `update` and
 * `remove` take O(log n). Adding a value that it already contains throws a RangeError.
 */
export class IndexedHeap<T> extends Heap<T> {
  readonly #comparator: Comparator<T> | undefined;

  /** Creates a heap from `options.initial`. O(n). */
  constructor(options: HeapOptions<T> = {}) {
    checkOrderOptions(CREATE, options, arguments[1]);
    super(options);
    this.#comparator = options.comparator;
  }

  /** @internal */
  protected override get ordkitKind(): HeapKind {
    return { action: CREATE, Store: IndexedHeapStore };
  }

  /** @internal */
  protected override get ordkitName(): string {
    return 'IndexedHeap';
  }

  /** Adds a value that the heap does not contain, then removes and returns the smallest. O(log n). */
  override pushPop(value: T): T {
    if (this.has(value)) refuseRepeat(value);
    return super.pushPop(value);
  }

  /** Returns a copy of this heap with the k values of `other` added. At most O(n + k log n). */
  override merge(other: Iterable<T>): IndexedHeap<T> {
    return this.clone().meld(other);
  }

  /** Returns an independent heap with the same values and comparator. O(n). */
  override clone(): IndexedHeap<T> {
    return indexedHeapOf({ comparator: this.#comparator, initial: this });
  }
}

function indexedHeapOf<T>(options: HeapOptions<T>): IndexedHeap<T> {
  return new IndexedHeap(options);
}
