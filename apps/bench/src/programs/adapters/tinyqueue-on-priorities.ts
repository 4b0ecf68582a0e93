import { PriorityQueue } from '@ordkit/priority-queue';

/** For programs that start with an empty queue and whose comparator subtracts `dist`. */
export default class TinyQueue<T extends { dist: number }> extends PriorityQueue<T> {
  constructor() {
    super();
  }

  get length(): number {
    return this.size;
  }

  push(value: T): void {
    this.enqueue(value, value.dist);
  }

  pop(): T | undefined {
    return this.tryDequeue();
  }
}
