import { checkNumber, checkSignal } from '#common/checks.js';
import { refuseType } from '#common/errors.js';
import { KnownOptions } from '#common/known-options.js';
import { checkPositive } from '../settings.js';
import { ABSENT, type Store, type WriteListener } from '../store.js';
import type { GetOrLoadOptions, Reloader } from '../types.js';
import { Load } from './load.js';

export const GET_OR_LOAD = 'get or load';

type Ttl<K, V> = GetOrLoadOptions<K, V>['ttl'];

/** Results go through the cache's own `put`, which a subclass may have extended. */
interface Writable<K, V> {
  put(key: K, value: V, ttl?: number): unknown;
}

const OPTIONS = /* @__PURE__ */ new KnownOptions<GetOrLoadOptions<unknown, unknown>>(
  { ttl: ['number', 'function'], signal: 'object', refresh: 'boolean' },
  { abortSignal: ['signal'], forceRefresh: ['refresh'], maxAge: ['ttl'] },
);

/** Refuses bad options, and a call whose signal has aborted already. */
export function checkLoadOptions<K, V>(options: GetOrLoadOptions<K, V>): void {
  OPTIONS.check(GET_OR_LOAD, options);
  const { signal, ttl, refresh } = options;
  checkSignal(GET_OR_LOAD, signal);
  if (ttl !== undefined && typeof ttl !== 'function') checkPositive(GET_OR_LOAD, 'ttl', ttl);
  if (refresh !== undefined && typeof refresh !== 'boolean') {
    refuseType(GET_OR_LOAD, 'refresh must be a boolean', refresh);
  }
  if (signal?.aborted) throw signal.reason;
}

function ttlFor<K, V>(ttl: Ttl<K, V>, key: K, value: V): number | undefined {
  if (typeof ttl !== 'function') return ttl;
  const computed = ttl(value, key);
  checkNumber(GET_OR_LOAD, 'the result of ttl', computed);
  // A value with no time left has expired, which `put` takes only as a negative ttl.
  return computed === 0 ? -1 : computed;
}

/** The loads of a cache. A key has at most one current load, and only its result is stored. */
export class Loads<K, V> implements WriteListener<K> {
  readonly #current = new Map<K, Load<K, V>>();
  readonly #store: Store<K, V>;
  readonly #cache: Writable<K, V>;

  constructor(store: Store<K, V>, cache: Writable<K, V>) {
    this.#store = store;
    this.#cache = cache;
    store.listener = this;
  }

  onWrite(key: K): void {
    if (this.#current.size > 0) this.#current.delete(key);
  }

  onClear(): void {
    this.#current.clear();
  }

  /** Serves a call that found no live value, or that wants a new one. */
  serve(key: K, loader: Reloader<K, V>, options: GetOrLoadOptions<K, V> = {}): V | Promise<V> {
    const { signal, ttl, refresh } = options;
    const { staleWhileRevalidate, longestStale, loadTimeout } = this.#store.settings;
    const servable = this.#store.peekStale(key, staleWhileRevalidate);
    const kept =
      longestStale > staleWhileRevalidate ? this.#store.peekStale(key, longestStale) : servable;
    // `onEvict` may have put a live value since the miss.
    if (servable !== ABSENT && !refresh && this.#store.peekStale(key, 0) !== ABSENT)
      return servable;
    if (servable === ABSENT) this.#giveUpReload(key);
    // The listeners of `onEvict` and of that reload's signal have run since the call was checked.
    if (signal?.aborted) throw signal.reason;

    const waits = servable === ABSENT || refresh;
    const running = this.#current.get(key);
    if (waits && running?.isStarting) {
      refuseType(GET_OR_LOAD, 'a loader must not wait for its own key', key);
    }
    const load = running ?? this.#create(key, ttl);
    if (!waits) load.isInBackground = true;
    const result = waits ? load.join(signal) : (servable as V);
    // Last, because the loader may call the cache or abort the signal.
    if (!running) load.start(key, loader, kept === ABSENT ? undefined : kept, loadTimeout);
    return result;
  }

  /** A reload that has outlasted the stale value may hang, so nobody is made to wait for it. */
  #giveUpReload(key: K): void {
    const load = this.#current.get(key);
    if (!load?.isInBackground || load.isStarting) return;
    this.#current.delete(key);
    load.isInBackground = false;
    load.abandonIfUnwanted();
  }

  #create(key: K, ttl: Ttl<K, V>): Load<K, V> {
    const load: Load<K, V> = new Load({
      onValue: (value) => {
        if (this.#release(key, load)) this.#cache.put(key, value, ttlFor(ttl, key, value));
      },
      onError: (error) => {
        this.#release(key, load);
        return this.#recover(key, error);
      },
      onAbandon: () => this.#release(key, load),
    });
    this.#current.set(key, load);
    return load;
  }

  /** Frees the key of this load, and tells whether it was still the current one. */
  #release(key: K, load: Load<K, V>): boolean {
    return this.#current.get(key) === load && this.#current.delete(key);
  }

  #recover(key: K, error: unknown): V {
    const { staleIfError } = this.#store.settings;
    const stale = staleIfError > 0 ? this.#store.peekStale(key, staleIfError) : ABSENT;
    if (stale === ABSENT) throw error;
    return stale;
  }
}
