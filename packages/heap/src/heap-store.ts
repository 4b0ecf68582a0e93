import { checkRoom } from '#common/array-limit.js';
import { checkAlone, type Comparator } from '#common/comparing.js';
import { isWorthCopying } from '#common/shrinking.js';
import { sift, siftUp } from './sift.js';

/** What tells `Heap` and `IndexedHeap` apart when they are constructed. */
export interface HeapKind {
  /** What an error message says has failed. */
  action: string;
  Store: typeof HeapStore;
}

/** A heap's array, changed by position. A call that throws changes nothing. */
export class HeapStore<T> {
  items: T[] = [];
  readonly comparator: Comparator<T>;
  /** The greatest length since the array was last copied. */
  #peak = 0;

  constructor(comparator: Comparator<T>) {
    this.comparator = comparator;
  }

  /** Compares by SameValueZero, as a `Map` compares keys. */
  indexOf(value: T): number {
    return value === value
      ? this.items.indexOf(value)
      : this.items.findIndex((item) => item !== item);
  }

  /** Whether the item at `index` occurs again further on. */
  isRepeated(index: number): boolean {
    return this.items.includes(this.items[index], index + 1);
  }

  /** Takes over an array that is already a heap. */
  adopt(items: T[]): void {
    this.items = items;
    this.#peak = 0;
  }

  /** Returns where the value landed. */
  push(value: T): number {
    const items = this.items;
    if (items.length === 0) checkAlone(this.comparator, value);
    checkRoom(items.length);
    return siftUp(items, items.length, value, this.comparator, 0);
  }

  /** Reverts the latest `push` without a comparison. */
  unpush(landed: number): void {
    const items = this.items;
    const last = items.length - 1;
    for (let index = last; index > landed;) {
      index = (index - 1) >> 1;
      [items[last], items[index]] = [items[index], items[last]];
    }
    items.pop();
  }

  /** Overwrites the smallest item, or fills an empty heap. Returns where `value` landed. */
  replaceRoot(value: T): number {
    const items = this.items;
    if (items.length < 2) checkAlone(this.comparator, value);
    return sift(items, 0, value, this.comparator, 0, items.length);
  }

  /** Moves an item whose key has changed, and returns where it landed. */
  reposition(index: number): number {
    const { items, comparator } = this;
    const value = items[index];
    if (items.length === 1) checkAlone(comparator, value);
    const raised = siftUp(items, index, value, comparator, 0);
    return raised < index ? raised : sift(items, index, value, comparator, index, items.length);
  }

  /** Returns where the last item, which fills the gap, landed. */
  remove(index: number): number {
    const items = this.items;
    const last = items.length - 1;
    const landed = index < last ? sift(items, index, items[last], this.comparator, 0, last) : index;
    items.pop();
    if (last > this.#peak) this.#peak = last;
    else if (isWorthCopying(last, this.#peak)) this.shrink();
    return landed;
  }

  protected shrink(): void {
    this.items = this.items.slice();
    this.#peak = 0;
  }
}
