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

    if (refresh) this.overtake(key, 'replaced');
    else if (waits && this.current.get(key)?.isInBackground) this.overtake(key, 'expired');
    const isNew = !this.current.has(key);
    if (isNew) {
      const stale = cache.usable(key, cache.longestStale);
      const reason = 'deleted';
      this.current.set(key, { key, ttl, stale, startTime, reason, callers: new Set() });
    }
    const load = this.current.get(key);
    this.running.add(load);
    if (waits) load.callers.add(caller);
    else load.isInBackground = true;
    return isNew ? load : undefined;
  }

  overtake(key, reason) {
    const load = this.current.get(key);
    if (!load) return;
    this.current.delete(key);
    Object.assign(load, { reason, isInBackground: false });
    this.abandonIfUnwanted(load);
  }

  overtakeAll() {
    for (const key of this.current.keys()) this.overtake(key, 'cleared');
  }

  leave(caller) {
    for (const load of this.running) {
      if (!load.callers.delete(caller)) continue;
      caller.due = 'aborted';
      this.abandonIfUnwanted(load);
    }
  }

  succeed(load, value) {
    const { cache } = this;
    const { key } = load;
    const hasCallers = this.running.has(load) && load.callers.size > 0;
    const isOld = value === load.stale;
    if (this.current.get(key) === load) {
      const ttl = typeof load.ttl === 'function' ? load.ttl(value) : load.ttl;
      if (isOld && (hasCallers || !(ttl <= 0))) cache.forget(key);
      cache.put(key, value, ttl);
      load.reason = 'replaced';
    }
    if (!hasCallers && !isOld && !cache.holds(key, value)) cache.events.push([value, load.reason]);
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
      if (this.current.get(load.key) === load) load.reason = 'expired';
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
