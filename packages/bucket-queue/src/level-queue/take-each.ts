import type { WaitOptions } from './types.js';

/**
 * The iterator behind `for await`. It is not a generator, because a generator's `return` waits for
 * a pending `next`, and that `next` would take an item for a consumer that has gone.
 */
export function takeEach<Item>(
  take: (options: WaitOptions) => Promise<Item>,
): AsyncIterableIterator<Item> {
  const stop = new AbortController();
  const end = (): IteratorResult<Item> => ({ value: undefined, done: true });
  return {
    // `take` fails only when the queue is closed and empty, or after `return`.
    next: () => take({ signal: stop.signal }).then((value) => ({ value, done: false }), end),
    async return() {
      stop.abort();
      return end();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
