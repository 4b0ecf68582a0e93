import { watchAbort } from '#common/abort-watch.js';
import { DoublyLinkedList } from '@ordkit/linked-list';
import { QueueClosedError } from '../errors.js';

/** A call of `take` or `put` that has to wait. */
export interface Waiter<Item> {
  resolve: (item: Item) => void;
  reject: (reason: unknown) => void;
  signal: AbortSignal | undefined;
}

/** Pending calls, oldest first. One whose signal aborts is rejected and leaves the line. */
export class Waiters<Call extends Waiter<never>> {
  readonly #line = new DoublyLinkedList<{ call: Call; unwatch: (() => void) | undefined }>();

  get size(): number {
    return this.#line.size;
  }

  add(call: Call): void {
    const { signal } = call;
    const unwatch =
      signal &&
      watchAbort(signal, () => {
        if (this.#line.removeNode(node)) call.reject(signal.reason);
      });
    const node = this.#line.append({ call, unwatch });
  }

  /** Removes the oldest call that still waits. A later abort no longer reaches it. */
  next(): Call | undefined {
    while (this.#line.size > 0) {
      const { call, unwatch } = this.#line.removeFirst();
      unwatch?.();
      if (!call.signal?.aborted) return call;
      // This runs in one of the signal's earlier listeners, so ours has not.
      call.reject(call.signal.reason);
    }
    return undefined;
  }

  close(operation: QueueClosedError['operation']): void {
    for (let call; (call = this.next());) call.reject(new QueueClosedError(operation));
  }
}
