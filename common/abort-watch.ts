/** The callbacks that wait for one signal. It is that signal's only listener. */
class Watchers {
  readonly callbacks = new Set<() => void>();

  readonly listener = (): void => {
    for (const callback of this.callbacks) callback();
  };
}

const watchersBySignal = /* @__PURE__ */ new WeakMap<AbortSignal, Watchers>();

/**
 * Calls `onAbort` when the signal aborts, unless the returned function is called first. With a
 * listener for each caller, Node would warn of a leak, and take O(n) to add or remove one.
 */
export function watchAbort(signal: AbortSignal, onAbort: () => void): () => void {
  const watchers = watchersBySignal.get(signal) ?? new Watchers();
  const { callbacks, listener } = watchers;
  if (callbacks.size === 0) {
    signal.addEventListener('abort', listener, { once: true });
    watchersBySignal.set(signal, watchers);
  }
  callbacks.add(onAbort);
  return () => {
    if (!callbacks.delete(onAbort) || callbacks.size > 0) return;
    watchersBySignal.delete(signal);
    signal.removeEventListener('abort', listener);
  };
}
