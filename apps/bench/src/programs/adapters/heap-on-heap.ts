import { Heap, type Comparator } from '@ordkit/heap';

export default class OpenList<T> extends Heap<T> {
  constructor(comparator: Comparator<T>) {
    super({ comparator });
  }

  empty(): boolean {
    return this.isEmpty();
  }

  updateItem(value: T): void {
    this.update(value);
  }
}
