import { Heap, type Comparator } from '@ordkit/heap';

export default class TinyQueue<T> extends Heap<T> {
  constructor(initial: T[], comparator: Comparator<T>) {
    super({ initial, comparator });
  }

  get length(): number {
    return this.size;
  }
}
