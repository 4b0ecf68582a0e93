import assert from 'node:assert/strict';

/**
 * A cache as its README describes it, in two Maps. It follows the real one where that has a choice:
 * which entry an adaptive cache evicts, and when an expired value is reported.
 */
export class ModelCache {
  now = 0;
  /** The least recent first. */
  live = new Map();
  /** Not reported yet. */
  expired = new Map();
  stats = { hits: 0, misses: 0, evictions: 0 };
  /** What `onEvict` must hear of live values. */
  events = [];

  constructor(options, chooseVictim) {
    const unlimited = { capacity: Infinity, maxWeight: Infinity, ttl: Infinity, idleTtl: Infinity };
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    Object.assign(
      this,
      unlimited,
      { staleWhileRevalidate: 0, staleIfError: 0, retryAfter: 0 },
      Object.fromEntries(given),
    );
    this.chooseVictim = chooseVictim;
    this.longestStale = Math.max(this.staleWhileRevalidate, this.staleIfError);
  }

  get weight() {
    return this.weigh ? weightOf(this.live) : this.live.size;
  }

  pass(time) {
    this.now += time;
    for (const [key, entry] of this.live) {
      if (this.now < deadlineOf(entry)) continue;
      this.live.delete(key);
      this.expired.set(key, entry);
    }
  }

  remainingTtl(key) {
    return this.live.has(key) ? deadlineOf(this.live.get(key)) - this.now : undefined;
  }

  /** The key's value if it is live, or expired less than `grace` ago. */
  usable(key, grace) {
    const entry = this.live.get(key) ?? this.expired.get(key);
    return entry && !entry.isRemoved && this.now < deadlineOf(entry) + grace
      ? entry.value
      : undefined;
  }

  holds(key, value) {
    return (this.live.get(key) ?? this.expired.get(key))?.value === value;
  }

  /** Takes the key's value out without a report. */
  forget(key) {
    this.live.delete(key);
    this.expired.delete(key);
  }

  keysWithTag(tag) {
    return [...this.live, ...this.expired]
      .filter(([, { tags, isRemoved }]) => !isRemoved && tags.includes(tag))
      .map(([key]) => key);
  }

  delayRetry(key) {
    const entry = this.live.get(key) ?? this.expired.get(key);
    if (entry) entry.retryTime = this.now + this.retryAfter;
  }

  tagsOf(key) {
    return (this.live.get(key) ?? this.expired.get(key)).tags;
  }

  get(key, tags = []) {
    const isHit = this.live.has(key) && tags.every((tag) => this.tagsOf(key).includes(tag));
    const entry = isHit ? this.live.get(key) : undefined;
    this.stats[entry ? 'hits' : 'misses']++;
    if (!entry) return undefined;
    this.live.delete(key);
    this.live.set(key, { ...entry, idleEnd: this.now + this.idleTtl });
    return entry.value;
  }

  put(key, value, ttl = this.ttl, tags = []) {
    if (ttl <= 0) this.remove(key, 'replaced');
    else this.store(key, { value, tags, end: this.now + ttl, idleEnd: this.now + this.idleTtl });
  }

  replace(key, value) {
    return (
      this.live.has(key) && this.store(key, { ...this.live.get(key), value, retryTime: undefined })
    );
  }

  store(key, entry) {
    this.remove(key, 'replaced');
    if (entry.value.weight > this.maxWeight) return false;
    this.evictTo(this.capacity - 1, this.maxWeight - entry.value.weight);
    this.live.set(key, entry);
    entry.value.wasHeld = true;
    return true;
  }

  remove(key, reason) {
    // An expired entry stays in the model until its report has been checked.
    if (this.expired.has(key)) this.expired.get(key).isRemoved = true;
    if (this.live.has(key)) this.events.push([this.live.get(key).value, reason]);
    return this.live.delete(key);
  }

  evictTo(maxSize, maxWeight = Infinity) {
    while (this.live.size > maxSize || (maxWeight < Infinity && this.weight > maxWeight)) {
      assert.ok(this.remove(this.chooseVictim(this.live), 'capacity'), 'Nothing was evicted');
      this.stats.evictions++;
    }
  }

  /** Whether everything, the expired too, would not have fitted beside this many more values. */
  isCrowded(count = 1) {
    const weight = this.maxWeight < Infinity ? weightOf(this.live) + weightOf(this.expired) : 0;
    return (
      this.live.size + this.expired.size + count > this.capacity ||
      weight + count * HEAVIEST > this.maxWeight
    );
  }
}

/** Of the values that can fit. */
export const HEAVIEST = 8;

function deadlineOf({ end, idleEnd }) {
  return Math.min(end, idleEnd);
}

function weightOf(entries) {
  return [...entries.values()].reduce((sum, { value }) => sum + value.weight, 0);
}
