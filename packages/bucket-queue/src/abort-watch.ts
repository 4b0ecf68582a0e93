import { DoublyLinkedList } from '@ordkit/linked-list';

interface Watch {
  callbacks: DoublyLinkedList<() => void>;
  listener: () => void;
}

const watches = /* @__PURE__ */ new WeakMap<AbortSignal, Watch>();

/**
 * Calls `onAbort` when a signal aborts, until the returned function is called. O(1).
 *
 * All who watch one signal share one listener. With one each, Node would warn of a leak at the
 * eleventh, and take O(n) to add or remove one.
 */
export function watchAbort(signal: AbortSignal, onAbort: () => void): () => void {
  const { callbacks, listener } = watches.get(signal) ?? startWatch(signal);
  const node = callbacks.append(onAbort);
  return () => {
    if (!callbacks.removeNode(node) || callbacks.size > 0) return;
    watches.delete(signal);
    signal.removeEventListener('abort', listener);
  };
}

function startWatch(signal: AbortSignal): Watch {
  const callbacks = new DoublyLinkedList<() => void>();
  const listener = (): void => {
    watches.delete(signal);
    while (callbacks.size > 0) callbacks.removeFirst()();
  };
  const watch = { callbacks, listener };
  signal.addEventListener('abort', listener, { once: true });
  watches.set(signal, watch);
  return watch;
}
