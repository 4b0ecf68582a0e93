import { checkRoom } from '#common/array-limit.js';
import { checkAlone, type Comparator } from '#common/comparing.js';
import { Guarded } from '#common/guarded.js';
import { isWorthCopying } from '#common/shrinking.js';
import { sift, siftUp } from './sift.js';

/** A heap's array, changed by position. A call that throws changes nothing. */
export class HeapStore<T> extends Guarded {
  items: T[] = [];
  readonly comparator: Comparator<T>;
  /** The greatest length since the array was last copied. */
  #peak = 0;

  constructor(comparator: Comparator<T>) {
    super();
    this.comparator = comparator;
  }

  /** By SameValueZero, as a `Map` compares keys. NaN is sought from the start. */
  indexOf(value: T, from?: number): number {
    return value === value
      ? this.items.indexOf(value, from)
      : this.items.findIndex((item) => item !== item);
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

  /** Overwrites the item at `index`, or fills an empty heap, and returns where `value` landed. */
  replace(index: number, value: T): number {
    const items = this.items;
    if (items.length < 2) checkAlone(this.comparator, value);
    return sift(items, index, value, this.comparator, 0, items.length);
  }

  /** Returns where the last item, which fills the gap, landed. An empty heap stays empty. */
  remove(index: number): number {
    const items = this.items;
    const last = items.length - 1;
    const landed = index < last ? sift(items, index, items[last], this.comparator, 0, last) : index;
    items.pop();
    if (last > this.#peak) this.#peak = last;
    else if (isWorthCopying(last, this.#peak)) {
      this.items = items.slice();
      this.#peak = 0;
    }
    return landed;
  }
}
