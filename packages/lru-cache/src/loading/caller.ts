import type { Lifecycle } from './lifecycle.js';
import type { Load } from './load.js';
import { watchSignal } from './signals.js';

/** A call of the cache that waits for loads. */
export abstract class Caller<K, V> {
  readonly #joined: Load<K, V>[] = [];
  readonly #lifecycle: Lifecycle<K, V>;
  readonly #reject: (error: unknown) => void;
  #stopWatching: (() => void) | undefined;

  constructor(lifecycle: Lifecycle<K, V>, reject: (error: unknown) => void) {
    this.#lifecycle = lifecycle;
    this.#reject = reject;
  }

  /** A load that it joined has given this value. */
  abstract receive(key: K, value: V): void;

  join(load: Load<K, V>): void {
    load.callers.add(this);
    this.#joined.push(load);
  }

  /** Makes the call fail when the signal aborts. */
  watch(signal: AbortSignal | undefined): void {
    if (signal !== undefined)
      this.#stopWatching = watchSignal(signal, () => this.fail(signal.reason));
  }

  /** Rejects the call. It leaves all its loads, and so gives back the values that it had received. */
  fail(error: unknown): void {
    this.stopWatching();
    this.#reject(error);
    this.#lifecycle.leave(this, this.#joined, error);
  }

  protected stopWatching(): void {
    this.#stopWatching?.();
  }
}

/** A call of `getOrLoad`. */
export class SingleCaller<K, V> extends Caller<K, V> {
  readonly #resolve: (value: V) => void;

  constructor(
    lifecycle: Lifecycle<K, V>,
    resolve: (value: V) => void,
    reject: (error: unknown) => void,
  ) {
    super(lifecycle, reject);
    this.#resolve = resolve;
  }

  receive(_key: K, value: V): void {
    this.stopWatching();
    this.#resolve(value);
  }
}
