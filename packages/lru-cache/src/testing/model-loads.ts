/** What `getOrLoad` must do on a `ModelCache`. Each caller has the outcome that it is due. */
export class ModelLoads {
  /** The load whose result would be stored, by key. */
  current = new Map();
  /** Every load that has not ended. */
  running = new Set();

  constructor(cache) {
    this.cache = cache;
  }

  /** Gives the load that this call starts, if any. */
  call(key, caller, { refresh, ttl }, startTime) {
    const { cache } = this;
    const served = cache.get(key) ?? cache.usable(key, cache.staleWhileRevalidate);
    const waits = !served || refresh;
    if (!waits) caller.due = served;
    if (!waits && cache.live.has(key)) return undefined;

    const reload = this.current.get(key);
    if (!served && reload?.isInBackground) {
      this.current.delete(key);
      reload.isInBackground = false;
      this.abandonIfUnwanted(reload);
    }
    const isNew = !this.current.has(key);
    if (isNew) {
      const stale = cache.usable(key, cache.longestStale);
      this.current.set(key, { key, ttl, stale, startTime, callers: new Set(), isAborted: false });
    }
    const load = this.current.get(key);
    this.running.add(load);
    if (waits) load.callers.add(caller);
    else load.isInBackground = true;
    return isNew ? load : undefined;
  }

  leave(caller) {
    for (const load of this.running) {
      if (!load.callers.delete(caller)) continue;
      caller.due = 'aborted';
      this.abandonIfUnwanted(load);
    }
  }

  succeed(load, value) {
    if (this.running.has(load) && this.current.get(load.key) === load) {
      this.cache.put(load.key, value, typeof load.ttl === 'function' ? load.ttl(value) : load.ttl);
    }
    this.end(load, value);
  }

  fail(load, error) {
    const { staleIfError } = this.cache;
    this.end(load, (staleIfError > 0 && this.cache.usable(load.key, staleIfError)) || error);
  }

  /** Fails the loads that started at or before this time. */
  timeOut(startTime) {
    for (const load of this.running) {
      if (load.startTime > startTime) continue;
      load.isAborted = true;
      this.fail(load, 'TimeoutError');
    }
  }

  abandonIfUnwanted(load) {
    if (load.callers.size > 0 || load.isInBackground) return;
    load.isAborted = true;
    this.end(load, undefined);
  }

  end(load, outcome) {
    if (!this.running.delete(load)) return;
    if (this.current.get(load.key) === load) this.current.delete(load.key);
    for (const caller of load.callers) caller.due = outcome;
  }
}
