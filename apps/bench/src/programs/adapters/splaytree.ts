import { SortedList, type Comparator } from '@ordkit/rank-tracker';

/** It stands for a tree's node until the next change, which is as long as polygon-clipping needs. */
interface Place<T> {
  key: T;
  index: number;
}

/** For programs in which only identical keys tie. */
export default class Tree<T> {
  readonly #list: SortedList<T>;

  constructor(comparator?: Comparator<T>) {
    this.#list = new SortedList({ comparator });
  }

  get size(): number {
    return this.#list.size;
  }

  insert(key: T): void {
    this.#list.add(key);
  }

  /** Unlike `insert`, it adds no duplicate. */
  add(key: T): Place<T> {
    const index = this.#list.bisectLeft(key);
    if (this.#list.at(index) !== key) this.#list.add(key);
    return { key, index };
  }

  remove(key: T): void {
    this.#list.delete(key);
  }

  pop(): { key: T } | null {
    const key = this.#list.deleteAt(0);
    return key === undefined ? null : { key };
  }

  find(key: T): Place<T> | null {
    const index = this.#list.indexOf(key);
    return index < 0 ? null : { key, index };
  }

  prev({ index }: Place<T>): Place<T> | null {
    return index === 0 ? null : this.#placeAt(index - 1);
  }

  next({ index }: Place<T>): Place<T> | null {
    return this.#placeAt(index + 1);
  }

  #placeAt(index: number): Place<T> | null {
    const key = this.#list.at(index);
    return key === undefined ? null : { key, index };
  }
}
