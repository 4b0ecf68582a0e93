const SHARING_MS = 60_000;
const LONGEST_HOLD_MS = 50;

/**
 * What the four ways of loading must do on a `ModelCache`. A caller has `results` by key, and `isDone`
 * once it has its outcome. A batch is one call of a loader, with one load for each key.
 */
export class ModelLoads {
  /** Every load that has not ended, oldest first. Those with `mayStore` have not been overtaken. */
  running = new Set();
  /** The batches whose loaders must have been called in this step. */
  started = [];
  /** What `onLoadError` must have heard in this step. */
  errors = [];
  counts = { loads: 0, failures: 0, staleHits: 0 };
  timerTime = 0;

  constructor(cache, rules, readClock) {
    this.cache = cache;
    this.rules = rules;
    this.readClock = readClock;
  }

  get stats() {
    return { ...this.counts, pending: this.running.size };
  }

  /** A caller of `batched` has a `turn`, whose batches start later. */
  call(caller, keys) {
    Object.assign(caller, { results: new Map(keys.map((key) => [key])), loads: new Set() });
    for (const key of caller.results.keys()) this.cache.get(key, caller.options.tags);
    const { turn } = caller;
    if (!turn) return this.serve(caller);
    if (!(turn.batches.at(-1)?.loads.length < turn.maxBatchSize)) turn.batches.push(plan(true));
    this.serveKey(caller, keys[0], turn.batches.at(-1));
    caller.isHeld = ![...caller.loads].some(({ batch }) => batch.isPlanned);
    this.finishIfComplete(caller);
  }

  serve(caller) {
    const batch = plan(caller.isBulk);
    for (const key of caller.results.keys()) this.serveKey(caller, key, batch);
    this.start(batch);
    this.finishIfComplete(caller);
  }

  start(batch) {
    batch.loads = batch.loads.filter((load) => this.running.has(load));
    Object.assign(batch, {
      isPlanned: false,
      startTime: this.timerTime,
      reading: this.readClock(),
    });
    if (batch.loads.length > 0) this.started.push(batch);
  }

  endTurn(turn) {
    turn.batches.forEach((batch) => this.start(batch));
    turn.awaited = turn.batches.filter(({ loads }) =>
      loads.some(({ callers }) => callers.size > 0),
    );
    turn.endTime = this.timerTime;
  }

  /** Whether the caller's promise must have settled. */
  isDue({ isDone, error, isHeld, turn }) {
    if (!isDone || error || !isHeld) return isDone;
    const isAnswered = turn.awaited.every(
      ({ loads }) => !loads.some((load) => this.running.has(load)),
    );
    return isAnswered || this.timerTime >= turn.endTime + LONGEST_HOLD_MS;
  }

  serveKey(caller, key, batch) {
    const { cache } = this;
    const { refresh, ttl, tags = [] } = caller.options;
    const old = cache.usable(key, cache.longestStale);
    const oldTags = old ? cache.tagsOf(key) : [];
    const servable = cache.usable(key, cache.staleWhileRevalidate);
    const needsNoLoad = cache.live.has(key) || cache.now < cache.expired.get(key)?.retryTime;
    const served = !refresh && covers(oldTags, tags) && (needsNoLoad ? old : servable);
    if (served) this.giveHeld(caller, key, served);
    if (served && needsNoLoad) return;

    const ofKey = [...this.running].filter((load) => [key].includes(load.key));
    let load = ofKey.findLast(({ mayStore, batch }) => mayStore || batch.isPlanned);
    const allTags = [...oldTags, ...(load?.tags ?? []), ...tags];
    if (refresh) this.rules.write(key);
    if (load && (refresh || !covers(load.tags, tags))) this.overtake(key, 'replaced');
    else if (load?.isInBackground && !servable) this.overtake(key, 'expired');
    if (this.running.has(load) && load.batch.isPlanned) {
      Object.assign(load, { mayStore: true, tags: [...load.tags, ...allTags] });
    } else if (!this.isShared(load)) {
      const stale = covers(oldTags, allTags) ? old : undefined;
      load = { key, ttl, old, stale, batch, tags: allTags, reason: 'deleted', mayStore: true };
      Object.assign(load, { predicates: [], callers: new Set() });
      this.running.add(load);
      batch.loads.push(load);
      this.counts.loads++;
    }
    if (served) load.isInBackground = true;
    else {
      load.callers.add(caller);
      caller.loads.add(load);
    }
  }

  isShared(load) {
    if (!load?.mayStore || load.predicates.length > 0) return false;
    return (
      this.cache.loadTimeout > 0 || Math.abs(this.readClock() - load.batch.reading) < SHARING_MS
    );
  }

  giveHeld(caller, key, value) {
    if (!this.cache.live.has(key)) this.counts.staleHits++;
    this.rules.checkServed(value);
    caller.results.set(key, value);
  }

  overtake(key, reason) {
    this.overtakeWhere((load) => [key].includes(load.key), reason);
  }

  overtakeWhere(isReached, reason) {
    for (const load of [...this.running].filter(isReached)) {
      if (!load.mayStore && !load.batch.isPlanned) continue;
      Object.assign(load, { reason, mayStore: false, isInBackground: false });
      this.letGoIfUnwanted(load);
    }
  }

  overtakeElders(load, reason) {
    const earlier = [...this.running].slice(0, [...this.running].indexOf(load));
    this.overtakeWhere(
      (other) => earlier.includes(other) && [load.key].includes(other.key),
      reason,
    );
  }

  addPredicate(predicate) {
    for (const load of this.running) if (!load.batch.isPlanned) load.predicates.push(predicate);
  }

  reject(caller, error) {
    Object.assign(caller, { isDone: true, error });
    for (const load of caller.loads) {
      if (load.callers.delete(caller)) this.letGoIfUnwanted(load);
    }
  }

  /** `values` has no entry for a key that the loader left out. Returns the keys whose entries changed. */
  succeed(batch, values) {
    batch.isSettled = true;
    const failed = batch.loads.filter(
      (load) => values.get(load.key) instanceof Error && this.running.has(load),
    );
    const changed = [];
    const askingAgain = [];
    for (const load of batch.loads) {
      const value = values.get(load.key);
      if (failed.includes(load)) this.noteFailure(load, value.name);
      else if (!(value instanceof Error) && this.accept(load, value)) changed.push(load.key);
    }
    for (const load of batch.loads) {
      const { key, callers } = load;
      if (failed.includes(load)) this.tellOfFailure(load, values.get(key).name);
      for (const caller of callers) {
        if (values.has(key)) caller.results.set(key, values.get(key));
        else if (caller.isBulk || caller.turn) caller.results.delete(key);
        else askingAgain.push(caller);
        this.finishIfComplete(caller);
      }
    }
    for (const caller of askingAgain) this.serve(caller);
    return changed;
  }

  accept(load, value) {
    const { cache } = this;
    const { key } = load;
    const isOld = value !== undefined && value === load.old;
    if (value && load.mayStore && load.predicates.some((matches) => matches(value))) {
      this.overtakeElders(load, 'deleted');
      Object.assign(load, { mayStore: false, reason: 'deleted' });
    }
    const { mayStore } = load;
    if (mayStore) this.overtakeElders(load, value ? 'replaced' : 'deleted');
    if (mayStore && !value) cache.remove(key, 'deleted');
    if (mayStore && value) {
      const ttl = typeof load.ttl === 'function' ? load.ttl(value) : load.ttl;
      if (isOld && (load.callers.size > 0 || !(ttl <= 0))) {
        cache.forget(key);
        if (ttl <= 0) load.unowned = value;
      }
      cache.put(key, value, ttl, load.tags);
      load.reason = 'replaced';
    }
    if (value && !isOld && !cache.holds(key, value)) load.unowned = value;
    this.end(load);
    this.letGoIfUnwanted(load);
    return mayStore;
  }

  fail(batch, error) {
    const loads = batch.loads.filter((load) => this.running.has(load));
    for (const load of loads) this.noteFailure(load, error);
    for (const load of loads) this.tellOfFailure(load, error);
  }

  noteFailure(load, error) {
    if (load.mayStore) this.cache.delayRetry(load.key);
    if (load.mayStore && error === 'TimeoutError') load.reason = 'expired';
    this.end(load);
    this.counts.failures++;
    this.errors.push([error, load.key]);
  }

  tellOfFailure({ key, callers }, error) {
    const { cache } = this;
    const stale = cache.staleIfError > 0 && cache.usable(key, cache.staleIfError);
    for (const caller of callers) {
      if (stale && covers(cache.tagsOf(key), caller.options.tags))
        this.giveHeld(caller, key, stale);
      else this.reject(caller, error);
      this.finishIfComplete(caller);
    }
    callers.clear();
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
    const isOver = !batch.loads.some((other) => this.running.has(other));
    if (isOver && !batch.isSettled && !batch.isPlanned) batch.isAborted = true;
  }

  end(load) {
    this.running.delete(load);
    Object.assign(load, { mayStore: false, isInBackground: false });
  }
}

function plan(isBulk) {
  return { isBulk, loads: [], isPlanned: true, isAborted: false };
}

function covers(held, wanted = []) {
  return wanted.every((tag) => held.includes(tag));
}
