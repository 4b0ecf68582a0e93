import { KeyedPriorityQueue } from '@ordkit/priority-queue';

/** For programs whose comparator subtracts `f`. */
export default class OpenList<T extends { f: number }> extends KeyedPriorityQueue<T> {
  // The program passes its comparator, which the queue would refuse.
  constructor() {
    super();
  }

  empty(): boolean {
    return this.isEmpty();
  }

  push(value: T): void {
    this.set(value, value.f);
  }

  pop(): T | undefined {
    return this.tryDequeue();
  }

  updateItem(value: T): void {
    this.set(value, value.f);
  }
}
