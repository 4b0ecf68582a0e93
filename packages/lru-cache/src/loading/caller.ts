import { watchAbort } from '#common/abort-watch.js';
import type { Lifecycle } from './lifecycle.js';
import type { Load } from './load.js';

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

  /** The bulk loader of a load that it joined has left this key out. */
  abstract goWithout(key: K): void;

  join(load: Load<K, V>): void {
    load.callers.add(this);
    this.#joined.push(load);
  }

  /** Makes the call fail when the signal aborts. */
  watch(signal: AbortSignal | undefined): void {
    if (signal !== undefined)
      this.#stopWatching = watchAbort(signal, () => this.fail(signal.reason));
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
  readonly #resolve: (value: V | Promise<V>) => void;
  readonly #askAgain: () => Promise<V>;

  constructor(
    lifecycle: Lifecycle<K, V>,
    resolve: (value: V | Promise<V>) => void,
    reject: (error: unknown) => void,
    askAgain: () => Promise<V>,
  ) {
    super(lifecycle, reject);
    this.#resolve = resolve;
    this.#askAgain = askAgain;
  }

  receive(_key: K, value: V): void {
    this.stopWatching();
    this.#resolve(value);
  }

  goWithout(): void {
    this.stopWatching();
    this.#resolve(this.#askAgain());
  }
}

/** A call of `getOrLoadMany`. It fills in `results`, which has the keys in order already. */
export class BulkCaller<K, V> extends Caller<K, V> {
  readonly #results: Map<K, V>;
  readonly #resolve: (results: Map<K, V>) => void;
  #awaited = 0;

  constructor(
    lifecycle: Lifecycle<K, V>,
    resolve: (results: Map<K, V>) => void,
    reject: (error: unknown) => void,
    results: Map<K, V>,
  ) {
    super(lifecycle, reject);
    this.#resolve = resolve;
    this.#results = results;
  }

  override join(load: Load<K, V>): void {
    super.join(load);
    this.#awaited++;
  }

  receive(key: K, value: V): void {
    this.#results.set(key, value);
    this.#awaited--;
    this.resolveIfComplete();
  }

  goWithout(key: K): void {
    this.#results.delete(key);
    this.#awaited--;
    this.resolveIfComplete();
  }

  resolveIfComplete(): void {
    if (this.#awaited > 0) return;
    this.stopWatching();
    this.#resolve(this.#results);
  }
}
