/** Serves the calls that found no live value, or that want a new one. It starts and joins loads. */
import { refuseType } from '#common/errors.js';
import type { Kept, Operations } from '../operations.js';
import type { BulkLoader, LoadOptions, LoadContext, LoadStats, Loader } from '../types.js';
import { BulkCaller, SingleCaller } from './caller.js';
import { Lifecycle } from './lifecycle.js';
import { Load } from './load.js';
import { LoaderCall } from './loader-call.js';
import { GET_OR_LOAD, keepLoadOptions } from './options.js';
import { Outcomes } from './outcomes.js';

export class Loads<K, V> {
  readonly #operations: Operations<K, V>;
  readonly #lifecycle: Lifecycle<K, V>;
  readonly #outcomes: Outcomes<K, V>;

  constructor(operations: Operations<K, V>) {
    this.#operations = operations;
    this.#lifecycle = new Lifecycle(operations);
    this.#outcomes = new Outcomes(operations, this.#lifecycle);
  }

  get stats(): LoadStats {
    return { ...this.#lifecycle.stats };
  }

  serve(key: K, loader: Loader<K, V>, given: LoadOptions<K, V> | undefined): V | Promise<V> {
    const options = keepLoadOptions(given);
    const call = new LoaderCall<K, V>();
    const source = this.findSource(key, options, call);
    const result =
      source instanceof Load
        ? new Promise<V>((resolve, reject) => {
            const askAgain = async (): Promise<V> => this.serve(key, loader, options);
            const caller = new SingleCaller(this.#lifecycle, resolve, reject, askAgain);
            caller.join(source);
            caller.watch(options.signal);
          })
        : source.value;
    // Last, because the loader may call the cache or abort the signal.
    if (this.prepare(call)) this.run(call.loads[0], loader, call.loads[0].old?.value);
    return result;
  }

  /** Fills in the values of `results`, and removes the keys that have none. */
  serveMany(
    results: Map<K, V>,
    loader: BulkLoader<K, V>,
    given: LoadOptions<K, V> | undefined,
  ): Map<K, V> | Promise<Map<K, V>> {
    const missing = this.takeHits(results, given?.refresh);
    if (missing.length === 0) return results;
    const options = keepLoadOptions(given);
    const call = new LoaderCall<K, V>();
    const result = new Promise<Map<K, V>>((resolve, reject) => {
      const caller = new BulkCaller(this.#lifecycle, resolve, reject, results);
      try {
        for (const key of missing) {
          const source = this.findSource(key, options, call);
          if (source instanceof Load) caller.join(source);
          else results.set(key, source.value);
        }
        caller.watch(options.signal);
        caller.resolveIfComplete();
      } catch (error) {
        caller.fail(error);
      }
    });
    if (this.prepare(call)) {
      const keys = call.loads.filter((load) => load.isPending).map((load) => load.key);
      call.run(
        (context) => loader(keys, context),
        (pairs) => this.#outcomes.onPairs(call, pairs),
        (error) => this.#outcomes.onError(call, error),
      );
    }
    return result;
  }

  /** Fills in the live values, and gives the other keys. */
  private takeHits(results: Map<K, V>, refresh: boolean | undefined): K[] {
    const operations = this.#operations;
    const missing: K[] = [];
    for (const key of results.keys()) {
      const slot = operations.use(key);
      if (slot === 0 || refresh) missing.push(key);
      else results.set(key, operations.values[slot] as V);
    }
    return missing;
  }

  /** The value that answers for a key at once, or the load to wait for. A new load is added to `call`. */
  private findSource(
    key: K,
    options: LoadOptions<K, V>,
    call: LoaderCall<K, V>,
  ): Kept<V> | Load<K, V> {
    const { refresh } = options;
    const kept = this.#operations.findKept(key);
    if (kept !== undefined && !refresh) {
      // `onEvict` may have put a live value since the miss.
      if (kept.overdue < 0) return kept;
      if (kept.isRetryEarly || kept.overdue < this.#operations.settings.staleWhileRevalidate) {
        if (!kept.isRetryEarly) this.joinOrBegin(key, kept, options, call).isInBackground = true;
        this.#lifecycle.stats.staleHits++;
        return kept;
      }
    }
    const running = this.#lifecycle.currentOf(key);
    if (running?.call.phase === 'starting') {
      refuseType(GET_OR_LOAD, 'a loader must not wait for its own key', key);
    }
    // An earlier load may have read its data before the change that the refresh is meant to see.
    if (refresh) this.#lifecycle.overtake(key, 'replaced');
    // A reload that has outlasted the stale value may hang, so nobody is made to wait for it.
    else if (running?.isInBackground) this.#lifecycle.overtake(key, 'expired');
    return this.joinOrBegin(key, kept, options, call);
  }

  private joinOrBegin(
    key: K,
    kept: Kept<V> | undefined,
    options: LoadOptions<K, V>,
    call: LoaderCall<K, V>,
  ): Load<K, V> {
    let load = this.#lifecycle.currentOf(key);
    if (load === undefined) {
      load = new Load(key, options.ttl, kept, call);
      this.#lifecycle.begin(load);
    }
    if (options.tags !== undefined) this.#lifecycle.addTags(load, options.tags);
    return load;
  }

  /** Aborts the loads that were overtaken, and tells whether the loader has anything to do. */
  private prepare(call: LoaderCall<K, V>): boolean {
    this.#lifecycle.onFinish();
    if (!call.isWanted) return false;
    call.limitTime(this.#operations.settings.loadTimeout, () => this.#outcomes.onTimeout(call));
    return true;
  }

  private run(load: Load<K, V>, loader: Loader<K, V>, stale: V | undefined): void {
    const { key, call } = load;
    load.hasReadOld = false;
    call.run(
      (context) => loader(key, withStale(context, load, stale)),
      (value) => {
        if (!load.isPending || !this.wasReported(load, value)) this.#outcomes.onValue(load, value);
        else if (load.callers.size > 0) this.run(load, loader, undefined);
        else this.#lifecycle.end(load);
      },
      (error) => this.#outcomes.onError(call, error),
    );
  }

  /** Whether the loader gave back `stale` after `onEvict` had it, and so may have closed it. */
  private wasReported(load: Load<K, V>, value: V): boolean {
    const operations = this.#operations;
    if (!load.hasReadOld || operations.settings.onEvict === undefined) return false;
    return load.isOld(value) && !operations.holds(load.key, value);
  }
}

/** `stale` is not enumerable, because programs pass the context on as the options of a request. */
function withStale<K, V>(
  context: { signal: AbortSignal },
  load: Load<K, V>,
  stale: V | undefined,
): LoadContext<V> {
  return Object.defineProperty(context, 'stale', {
    configurable: true,
    get(): V | undefined {
      if (stale !== undefined) load.hasReadOld = true;
      return stale;
    },
    set(replacement: V | undefined) {
      stale = replacement;
    },
  });
}
