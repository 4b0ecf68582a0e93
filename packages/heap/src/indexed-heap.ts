import type { Comparator } from '#common/comparing.js';
import { checkNoSecondComparator } from '#common/order-options.js';
import { Heap, type HeapOptions } from './heap.js';
import type { HeapKind } from './heap-store.js';
import { IndexedHeapStore, refuseRepeat } from './indexed-heap-store.js';

const INDEXED: HeapKind = { action: 'create IndexedHeap', Store: IndexedHeapStore };

/**
 * A `Heap` of distinct values that can find each one quickly. `has` takes O(1), and `update` and
 * `remove` take O(log n). Adding a value that it already contains throws a RangeError.
 */
export class IndexedHeap<T> extends Heap<T> {
  readonly #comparator: Comparator<T> | undefined;

  /** Creates a heap from `options.initial`. O(n). */
  constructor(options: HeapOptions<T> = {}) {
    // eslint-disable-next-line prefer-rest-params -- It is no parameter, only a common mistake.
    if (isOwnClass(new.target)) checkNoSecondComparator(INDEXED.action, options, arguments[1]);
    super(options);
    this.#comparator = options.comparator;
  }

  /** @internal */
  protected override get ordkitKind(): HeapKind {
    return INDEXED;
  }

  /** The name of the class. O(1). */
  override get [Symbol.toStringTag](): string {
    return 'IndexedHeap';
  }

  /** Adds a value that the heap does not contain, then removes and returns the smallest. O(log n). */
  override pushPop(value: T): T {
    if (this.has(value)) refuseRepeat(value);
    return super.pushPop(value);
  }

  /** Returns an independent heap with the same values and comparator. O(n). */
  override clone(): this {
    return indexedHeapOf({ comparator: this.#comparator, initial: this }) as this;
  }
}

function indexedHeapOf<T>(options: HeapOptions<T>): IndexedHeap<T> {
  return new IndexedHeap(options);
}

function isOwnClass(constructor: unknown): boolean {
  return constructor === IndexedHeap;
}
