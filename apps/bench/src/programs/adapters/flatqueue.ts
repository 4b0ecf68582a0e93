import { PriorityQueue } from '@ordkit/priority-queue';

export default class FlatQueue<T> extends PriorityQueue<T> {
  get length(): number {
    return this.size;
  }

  /** flatbush peeks by reading `ids[0]`. */
  get ids(): [T | undefined] {
    return [this.tryPeek()];
  }

  push(value: T, priority: number): void {
    this.enqueue(value, priority);
  }

  pop(): T | undefined {
    return this.tryDequeue();
  }
}
