/**
 * The one engine behind `getOrLoad`, `getOrLoadMany`, `batched` and `memoize`. It serves the calls that
 * found no live value, or that want a new one: it plans and joins loads, and calls the loaders.
 */
import { watchAbort } from '#common/abort-watch.js';
import { refuseType } from '#common/errors.js';
import { startTimer } from '#common/timer.js';
import type { Kept, Operations } from '../operations.js';
import { hasAllTags } from '../tags.js';
import type { BulkLoader, LoadContext, Loader, LoadOptions, LoadStats } from '../types.js';
import { contextOf } from './context.js';
import { Lifecycle } from './lifecycle.js';
import { ABSENT, Load, LoaderCall, Wait } from './load.js';
import { LOAD } from './options.js';
import { Outcomes } from './outcomes.js';

/** Without a `loadTimeout`, a load that has taken this long may hang, and so is no longer shared. */
const SHARING_MS = 60_000;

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

  serve(
    key: K,
    loader: Loader<K, V>,
    request: LoadOptions<K, V>,
    call = new LoaderCall<K, V>(false, request.ttl),
  ): Promise<V> {
    const source = this.findSource(key, request, call);
    const isOwn = source instanceof Load && source.call === call;
    if (
      isOwn &&
      request.signal === undefined &&
      this.#operations.settings.loadTimeout === Infinity
    ) {
      // Only the loader can end this wait, so the reaction to its promise gives the result.
      source.wanted++;
      this.prepare(call);
      return this.runSingle(source, loader, true, request) as Promise<V>;
    }
    let result =
      source instanceof Load
        ? this.waitFor(source, request, ABSENT)
        : Promise.resolve(source.value);
    if (source instanceof Load && source.call.isBulk) {
      // A reaction runs in the async context in which it was set up, which is this caller's.
      result = result.then((value) =>
        value === ABSENT ? this.serve(key, loader, request, call) : value,
      );
    }
    // Last, because the loader may call the cache or abort the signal.
    if (this.prepare(call)) void this.runSingle(call.loads[0], loader, true, undefined);
    return result as Promise<V>;
  }

  /** Fills in the values of the `missing` keys of `results`, and removes those that have none. */
  serveMany(
    results: Map<K, V>,
    missing: K[],
    loader: BulkLoader<K, V>,
    request: LoadOptions<K, V>,
  ): Promise<Map<K, V>> {
    const call = new LoaderCall<K, V>(true, request.ttl);
    const result = new Promise<Map<K, V>>((resolve, reject) => {
      const waits: Wait<K, V>[] = [];
      let stopWatching: (() => void) | undefined;
      let received = 0;
      const fail = (error: unknown): void => {
        stopWatching?.();
        reject(error);
        this.#lifecycle.leave(waits, error);
      };
      const receive = (key: K, outcome: unknown): void => {
        if (outcome === ABSENT) results.delete(key);
        else results.set(key, outcome as V);
        if (++received < missing.length) return;
        stopWatching?.();
        resolve(results);
      };
      try {
        for (const key of missing) {
          const source = this.findSource(key, request, call);
          if (!(source instanceof Load)) receive(key, source.value);
          else
            waits.push(
              new Wait(source, request.tags, (outcome) => receive(key, outcome), fail, ABSENT),
            );
        }
        const { signal } = request;
        if (signal && waits.length > 0)
          stopWatching = watchAbort(signal, () => fail(signal.reason));
      } catch (error) {
        fail(error);
      }
    });
    this.runBulk(call, loader);
    return result;
  }

  /** The value that answers for a key at once, or the load to wait for. A new load is added to `call`. */
  findSource(key: K, request: LoadOptions<K, V>, call: LoaderCall<K, V>): Kept<V> | Load<K, V> {
    // `onEvict` may have run since the options were checked, and may have put a live value too.
    if (request.signal?.aborted) throw request.signal.reason;
    const kept = this.#operations.findKept(key);
    if (kept === undefined && this.#lifecycle.newestOf(key) === undefined) {
      const load = new Load(key, undefined, call, undefined);
      this.#lifecycle.begin(load);
      if (request.tags !== undefined) this.#lifecycle.addTags(load, request.tags);
      return load;
    }
    return this.findKnown(key, kept, request, call);
  }

  /** For a key that has a value or a load already. */
  private findKnown(
    key: K,
    kept: Kept<V> | undefined,
    request: LoadOptions<K, V>,
    call: LoaderCall<K, V>,
  ): Kept<V> | Load<K, V> {
    const isServable =
      kept !== undefined && kept.overdue < this.#operations.settings.staleWhileRevalidate;
    if (kept !== undefined && !request.refresh && hasAllTags(kept.tags, request.tags)) {
      if (kept.overdue < 0) return kept;
      if (kept.isRetryEarly || isServable) {
        if (!kept.isRetryEarly)
          this.joinOrPlan(key, kept, request, call, true).isInBackground = true;
        this.#lifecycle.stats.staleHits++;
        return kept;
      }
    }
    const load = this.joinOrPlan(key, kept, request, call, isServable);
    if (load.call.phase === 'starting')
      refuseType(LOAD, 'a loader must not wait for its own key', key);
    return load;
  }

  /** Resolves to the load's value, or to `absent` if its loader leaves the key out. */
  waitFor(
    load: Load<K, V>,
    { tags, signal }: LoadOptions<K, V>,
    absent: typeof ABSENT | undefined,
  ): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const wait = new Wait(load, tags, resolve, reject, absent);
      if (signal !== undefined) this.watch(wait, signal);
    });
  }

  /** Gives a call's values these tags, which its callers did not ask for. */
  addTags(call: LoaderCall<K, V>, tags: readonly string[]): void {
    for (const load of call.loads) if (load.isListed) this.#lifecycle.addTags(load, tags);
  }

  /** Ends a call whose loader will never answer, before anybody else has joined it. */
  withdraw(call: LoaderCall<K, V>): void {
    for (const load of call.loads) this.#lifecycle.end(load);
  }

  /** Aborts the loads that were overtaken while others were planned. */
  abortOvertaken(): void {
    this.#lifecycle.onFinish();
  }

  runBulk(call: LoaderCall<K, V>, loader: BulkLoader<K, V>): void {
    if (!this.prepare(call)) return;
    const keys = call.loads.map(({ key }) => key);
    void this.run(
      call,
      loader,
      keys,
      undefined,
      (pairs) => this.#outcomes.onPairs(call, pairs),
      (error) => this.#outcomes.onError(call, error),
    );
  }

  private joinOrPlan(
    key: K,
    kept: Kept<V> | undefined,
    { refresh, tags }: LoadOptions<K, V>,
    call: LoaderCall<K, V>,
    isServable: boolean,
  ): Load<K, V> {
    const lifecycle = this.#lifecycle;
    let load = lifecycle.newestOf(key);
    const inherited = load?.tags;
    if (load !== undefined) {
      if (load.call.phase === 'starting' && !isServable) return load;
      // It may have read its data before a change that this call is meant to see.
      if (refresh || !hasAllTags(load.tags, tags)) lifecycle.overtake(load, 'replaced');
      // A reload that has outlasted the stale value may hang, so nobody is made to wait for it.
      else if (load.isInBackground && !isServable) lifecycle.overtake(load, 'expired');
      else if (this.isShared(load)) return load;
      load = lifecycle.newestOf(key);
    }
    if (load?.call.phase === 'planned') load.mayStore = true;
    else lifecycle.begin((load = new Load(key, kept, call, load)));
    lifecycle.addTags(load, kept?.tags);
    lifecycle.addTags(load, inherited);
    lifecycle.addTags(load, tags);
    return load;
  }

  /** After a `deleteWhere`, nobody can tell yet whether the load's value is an old one. */
  private isShared({ call, predicates }: Load<K, V>): boolean {
    if (call.phase === 'planned' || predicates !== undefined) return false;
    if (this.#operations.settings.loadTimeout < Infinity) return true;
    return Math.abs(this.readClock() - call.startTime) < SHARING_MS;
  }

  private readClock(): number {
    const { now } = this.#operations.settings;
    return now === undefined ? Date.now() : now();
  }

  private watch(wait: Wait<K, V>, signal: AbortSignal): void {
    wait.stopWatching = watchAbort(signal, () => {
      wait.stopWatching!();
      wait.reject(signal.reason);
      this.#lifecycle.leave([wait], signal.reason);
    });
  }

  /** Ends the planning of a call, and tells whether its loader has anything to do. */
  private prepare(call: LoaderCall<K, V>): boolean {
    this.abortOvertaken();
    if (call.pending === 0) return false;
    if (call.pending < call.loads.length) call.loads = call.loads.filter((load) => load.isPending);
    for (const load of call.loads) if (!load.mayStore) this.#lifecycle.unlist(load);
    const { loadTimeout } = this.#operations.settings;
    if (loadTimeout < Infinity) {
      call.stopTimer = startTimer(loadTimeout, () => this.#outcomes.onTimeout(call));
    }
    return true;
  }

  /** With a `request`, it returns the promise of that call's answer. */
  private runSingle(
    load: Load<K, V>,
    loader: Loader<K, V>,
    offersOld: boolean,
    request: LoadOptions<K, V> | undefined,
  ): Promise<unknown> {
    const { call, old } = load;
    const outcomes = this.#outcomes;
    // A loader may return the old value, which then has all the tags of the load.
    const isOffered = offersOld && old !== undefined && hasAllTags(old.tags, load.tags);
    load.hasReadOld = false;
    return this.run(
      call,
      loader,
      load.key,
      isOffered ? load : undefined,
      (value) => {
        if (!load.hasReadOld || !this.wasReported(load, value)) outcomes.onValue(load, value);
        else if (load.wanted > 0) return this.runSingle(load, loader, false, request);
        else this.#lifecycle.end(load);
        return request && outcomes.answerOf(load, request.tags);
      },
      (error) => {
        outcomes.onError(call, error);
        return request && outcomes.answerOf(load, request.tags);
      },
    );
  }

  /** Calls a loader. Its result or its error is handled in a later microtask. */
  private run<Input, Result>(
    call: LoaderCall<K, V>,
    loader: (input: Input, context: LoadContext<V>) => Result | PromiseLike<Result>,
    input: Input,
    reload: Load<K, V> | undefined,
    onResult: (result: Result) => unknown,
    onError: (error: unknown) => unknown,
  ): Promise<unknown> {
    call.phase = 'starting';
    try {
      call.startTime = this.readClock();
      // A promise with a faulty `then` throws here too, and must not leave its key waiting.
      return Promise.resolve(loader(input, contextOf(call, reload))).then(onResult, onError);
    } catch (error) {
      return Promise.reject(error).catch(onError);
    } finally {
      if (call.phase === 'starting') call.phase = 'running';
    }
  }

  /** Whether the loader gave back `stale` after `onEvict` had it, and so may have closed it. */
  private wasReported(load: Load<K, V>, value: V): boolean {
    const operations = this.#operations;
    if (!load.isPending || operations.settings.onEvict === undefined) return false;
    return load.isOld(value) && !operations.holds(load.key, value);
  }
}
