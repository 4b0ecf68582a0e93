/**
 * What `getOrLoad` and `getOrLoadMany` must do on a `ModelCache`. A caller has `results` by key, and
 * is `done` when it must have settled. A batch is one call of a loader, with one load for each key.
 */
export class ModelLoads {
  /** The load whose result would be stored, by key. */
  current = new Map();
  /** Every load that has not ended. */
  running = new Set();
  /** The batches whose loaders must have been called in this step. */
  started = [];
  /** What `onLoadError` must have heard in this step. */
  errors = [];
  counts = { loads: 0, failures: 0, staleHits: 0 };
  timerTime = 0;

  constructor(cache, rules) {
    this.cache = cache;
    this.rules = rules;
  }

  get stats() {
    return { ...this.counts, pending: this.running.size };
  }

  call(caller, keys) {
    Object.assign(caller, { results: new Map(keys.map((key) => [key])), loads: new Set() });
    for (const key of caller.results.keys()) this.cache.get(key);
    this.serve(caller);
  }

  serve(caller) {
    const batch = { caller, loads: [], startTime: this.timerTime, isAborted: false };
    for (const key of caller.results.keys()) this.serveKey(caller, key, batch);
    batch.turn = this.rules.turn;
    if (batch.loads.length > 0) this.started.push(batch);
    this.finishIfComplete(caller);
  }

  serveKey(caller, key, batch) {
    const { cache } = this;
    const { refresh, ttl, tags = [] } = caller.options;
    const stale = cache.usable(key, cache.longestStale);
    const needsNoLoad = cache.live.has(key) || cache.now < cache.expired.get(key)?.retryTime;
    const served =
      !refresh && (needsNoLoad ? stale : cache.usable(key, cache.staleWhileRevalidate));
    if (served) this.giveHeld(caller, key, served);
    if (served && needsNoLoad) return;

    if (refresh) {
      this.overtake(key, 'replaced');
      this.rules.write(key);
    } else if (!served && this.current.get(key)?.isInBackground) this.overtake(key, 'expired');
    if (!this.current.has(key)) {
      const load = { key, ttl, stale, batch, reason: 'deleted', tags: [], callers: new Set() };
      this.current.set(key, load);
      this.running.add(load);
      batch.loads.push(load);
      this.counts.loads++;
    }
    const load = this.current.get(key);
    load.tags.push(...tags);
    if (served) load.isInBackground = true;
    else {
      load.callers.add(caller);
      caller.loads.add(load);
    }
  }

  giveHeld(caller, key, value) {
    if (!this.cache.live.has(key)) this.counts.staleHits++;
    this.rules.checkServed(value);
    caller.results.set(key, value);
  }

  overtake(key, reason) {
    const load = this.current.get(key);
    if (!load) return;
    this.current.delete(key);
    Object.assign(load, { reason, isInBackground: false });
    this.letGoIfUnwanted(load);
  }

  overtakeAll() {
    for (const key of this.current.keys()) this.overtake(key, 'cleared');
  }

  keysWithTag(tag) {
    return [...this.current.values()]
      .filter(({ tags }) => tags.includes(tag))
      .map(({ key }) => key);
  }

  reject(caller, error) {
    Object.assign(caller, { isDone: true, error });
    for (const load of caller.loads) {
      if (load.callers.delete(caller)) this.letGoIfUnwanted(load);
    }
  }

  /** `values` has no entry for a key that the loader left out. */
  succeed(batch, values) {
    batch.isSettled = true;
    for (const load of batch.loads) {
      if (values.has(load.key)) this.accept(load, values.get(load.key));
      else this.end(load);
    }
    for (const { key, callers } of batch.loads) {
      for (const caller of callers) {
        if (values.has(key)) caller.results.set(key, values.get(key));
        else if (caller.isBulk) caller.results.delete(key);
        else this.serve(caller);
        this.finishIfComplete(caller);
      }
    }
  }

  accept(load, value) {
    const { cache } = this;
    const { key } = load;
    const isOld = value === load.stale;
    if (this.current.get(key) === load) {
      const ttl = typeof load.ttl === 'function' ? load.ttl(value) : load.ttl;
      if (isOld && (load.callers.size > 0 || !(ttl <= 0))) {
        cache.forget(key);
        if (ttl <= 0) load.unowned = value;
      }
      cache.put(key, value, ttl, load.tags);
      load.reason = 'replaced';
    }
    if (!isOld && !cache.holds(key, value)) load.unowned = value;
    this.end(load);
    this.letGoIfUnwanted(load);
  }

  fail(batch, error) {
    const { cache } = this;
    const loads = batch.loads.filter((load) => this.running.has(load));
    for (const load of loads) {
      if (this.current.get(load.key) === load) {
        cache.delayRetry(load.key);
        if (error === 'TimeoutError') load.reason = 'expired';
      }
      this.end(load);
      this.counts.failures++;
      this.errors.push([error, load.key]);
    }
    for (const { key, callers } of loads) {
      const stale = cache.staleIfError > 0 && cache.usable(key, cache.staleIfError);
      for (const caller of callers) {
        if (stale) this.giveHeld(caller, key, stale);
        else this.reject(caller, error);
        this.finishIfComplete(caller);
      }
      callers.clear();
    }
  }

  pass(time) {
    this.timerTime += time;
    for (const { batch } of this.running) {
      if (this.timerTime < batch.startTime + (this.cache.loadTimeout ?? Infinity)) continue;
      batch.isAborted = true;
      this.fail(batch, 'TimeoutError');
    }
  }

  finishIfComplete(caller) {
    if (![...caller.results.values()].includes(undefined)) caller.isDone = true;
  }

  letGoIfUnwanted(load) {
    if (load.callers.size > 0 || load.isInBackground) return;
    if (load.unowned) this.cache.events.push([load.unowned, load.reason]);
    if (!this.running.has(load)) return;
    this.end(load);
    const { batch } = load;
    if (!batch.isSettled && !batch.loads.some((other) => this.running.has(other))) {
      batch.isAborted = true;
    }
  }

  end(load) {
    this.running.delete(load);
    load.isInBackground = false;
    if (this.current.get(load.key) === load) this.current.delete(load.key);
  }
}
