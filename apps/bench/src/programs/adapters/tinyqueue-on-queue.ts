import { PriorityQueue, type Comparator } from '@ordkit/priority-queue';

export default class TinyQueue<T> extends PriorityQueue<T> {
  constructor(initial: T[], comparator: Comparator<T>) {
    super({ initial, comparator });
  }

  get length(): number {
    return this.size;
  }

  push(value: T): void {
    this.enqueue(value);
  }

  pop(): T | undefined {
    return this.tryDequeue();
  }
}
