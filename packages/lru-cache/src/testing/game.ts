import assert from 'node:assert/strict';
import { vi } from 'vitest';
import { seededRandom } from '#testing/random.js';
import { memoize } from '../index.js';
import { checkLoads, LOADING_STEPS } from './loading-steps.js';
import { HEAVIEST, ModelCache } from './model-cache.js';
import { ModelLoads } from './model-loads.js';
import { Rules } from './rules.js';

const TAGS = ['a', 'b', 'c', 'd'];

const summary = (events) => events.map(([value, reason]) => `${value.id} ${reason}`).sort();

/** A real cache and its model, given the same random calls. It needs fake timers. */
export class Game {
  reading = 0;
  /** The last reading that was not a small step back. */
  mark = 0;
  rules = new Rules();
  lastId = 0;
  events = [];
  victims = [];
  /** The expired values that the current step reported, by key. */
  reported = new Map();
  /** Calls of `getOrLoad` that have not settled, and calls of the loader. */
  callers = [];
  loaderCalls = [];
  /** The calls of a loader and of `onLoadError` in the current step. */
  newCalls = [];
  loadErrors = [];
  /** Loaded values that were not stored, and for which a caller still waits. */
  unstored = new Set();
  /** Gives a random key of the current phase. */
  drawKey;

  constructor(Cache, { isSilent, hasEntryTtls, hasTags, ...options }, seed) {
    this.random = seededRandom(seed);
    this.hasEntryTtls = hasEntryTtls;
    this.hasTags = hasTags;
    this.isExact = Cache.name === 'LRUCache';
    this.model = new ModelCache(options, (live) =>
      this.isExact ? live.keys().next().value : this.nextVictim(),
    );
    this.loads = new ModelLoads(this.model, this.rules, () => this.reading);
    // Without onEvict, the model could not follow an adaptive cache or know which stale values are left.
    this.isHeard = !isSilent || !this.isExact || this.model.longestStale > 0;
    const onEvict = this.isHeard ? (...departure) => this.hear(...departure) : undefined;
    const onLoadError = (error, key) => this.loadErrors.push([error.name ?? error, key]);
    const settings = { ...options, now: () => this.reading, onEvict, onLoadError };
    // An exact cache is that of a memoized function, so that all four ways of loading meet in it.
    const ofCall = { key: (key) => key, tags: (_key, _loader, { tags = [] }) => tags };
    if (this.isExact)
      this.memoized = memoize(async (key, loader) => loader(key, {}), { ...settings, ...ofCall });
    this.cache = this.memoized?.cache ?? new Cache(settings);
  }

  below(bound) {
    return Math.floor(this.random() * bound);
  }

  pick(list) {
    return list[this.below(list.length)];
  }

  /** A value that is put counts as read after the write that stores it. */
  newValue(readTurn = this.rules.turn + 2) {
    return {
      id: ++this.lastId,
      readTurn,
      weight: this.random() < 0.02 ? 70 : this.below(HEAVIEST + 1),
    };
  }

  drawTags() {
    if (!this.hasTags || this.random() < 0.3) return undefined;
    return Array.from({ length: this.below(4) }, () => this.pick(TAGS));
  }

  nextVictim() {
    return this.victims.length > 0 ? this.victims.shift() : Symbol('none');
  }

  hear(key, value, reason) {
    this.rules.report(value);
    if (reason === 'capacity') this.victims.push(key);
    if (reason !== 'expired' || !value.wasHeld) return this.events.push([value, reason]);
    assert.ok(!this.reported.has(key), 'Reported twice');
    this.reported.set(key, value);
    if (this.model.expired.has(key)) this.model.expired.get(key).isRemoved = true;
  }

  /** The key was written or removed, which ends its load's claim and its stale value. */
  written(key, reason = 'replaced') {
    this.loads.overtake(key, reason);
    this.rules.write(key);
    this.rules.invalidate((other) => [key].includes(other));
    this.mustReport.add(key);
  }

  cleared() {
    this.loads.overtakeWhere(() => true, 'cleared');
    this.rules.clear();
    this.mustReportAll();
  }

  /** Notes a value that was put, unless it was too heavy and so stayed the caller's. */
  offered(key, value) {
    if (this.model.holds(key, value)) this.rules.take(value);
  }

  moveClock(step) {
    const { model } = this;
    // A cache without a ttl has no clock until an entry has one, and so would miss a step back.
    const lifetime = Math.min(model.ttl, model.idleTtl);
    if (step < 0 && lifetime === Infinity) return;
    this.reading += step;
    const shown = this.reading - this.mark;
    if (shown < 0 && -shown < lifetime) return;
    this.mark = this.reading;
    model.pass(Math.abs(shown));
  }

  /** Takes a step inside another. */
  act(step, key) {
    return STEPS[step](this, key);
  }

  async play(step, key) {
    const { model } = this;
    this.mustReport = new Set();
    // Stale values may go when room is needed, and in these steps.
    this.mayDropStale = model.expired.size > 0 && model.isCrowded();
    const { evictions } = model.stats;
    await STEPS[step](this, key);
    if (model.stats.evictions > evictions) this.mustReportAll();
    if (this.isHeard) this.checkReports();
    else model.expired.clear();
    model.events = [];
    assert.equal(this.cache.size, model.live.size);
    await checkLoads(this);
    if (!this.isHeard) return;
    for (const value of this.unstored) {
      if (this.rules.settleUnstored(value)) this.unstored.delete(value);
      else assert.ok(this.isAwaited(value), 'A loaded value was lost');
    }
    this.rules.checkHeld(model.live.size + model.expired.size + this.unstored.size);
  }

  isAwaited(value) {
    return this.callers.some(({ results }) => [...results.values()].includes(value));
  }

  mustReportAll() {
    for (const key of this.model.expired.keys()) this.mustReport.add(key);
  }

  checkReports() {
    const { model } = this;
    assert.deepEqual(summary(this.events), summary(model.events));
    for (const [key, value] of this.reported) {
      const entry = model.expired.get(key);
      assert.equal(value, entry?.value, 'Reported as expired too soon, or again');
      const isOver = model.now >= Math.min(entry.end, entry.idleEnd) + model.longestStale;
      assert.ok(isOver || this.mayDropStale || this.mustReport.has(key), 'Lost a stale value');
      model.expired.delete(key);
    }
    for (const key of this.mustReport) assert.ok(!model.expired.has(key), 'Kept an expired value');
    this.events = [];
    this.victims = [];
    this.reported.clear();
  }

  checkContents() {
    const { cache, model } = this;
    const expected = [...model.live].reverse().map(([key, { value }]) => [key, value]);
    const arrange = (entries) =>
      this.isExact ? entries : entries.sort((a, b) => a[1].id - b[1].id);
    assert.deepEqual(arrange(cache.entries()), arrange(expected));
    assert.equal(cache.weight, model.weight);
    assert.deepEqual(cache.stats, model.stats);
    for (const { key, tags = [] } of cache.dump().entries) {
      assert.deepEqual(tags, [...new Set(model.live.get(key).tags)]);
    }
  }
}

function pass(game, time) {
  game.moveClock(time);
  vi.advanceTimersByTime(time);
  game.loads.pass(time);
}

const STEPS = {
  get({ cache, model, rules }, key) {
    const value = cache.get(key);
    assert.equal(value, model.get(key), 'get');
    rules.checkServed(value);
  },
  look({ cache, model }, key) {
    assert.equal(cache.has(key), model.live.has(key), 'has');
    assert.equal(cache.peek(key), model.live.get(key)?.value, 'peek');
  },
  inspect({ cache, model, isExact }, key) {
    assert.equal(cache.remainingTtl(key), model.remainingTtl(key), 'remainingTtl');
    if (isExact)
      assert.equal(cache.oldest()?.[1], model.live.values().next().value?.value, 'oldest');
    const oldest = cache.oldest();
    assert.equal(oldest !== undefined, model.live.size > 0, 'has an oldest');
    if (oldest) assert.equal(oldest[1], model.live.get(oldest[0])?.value, 'the oldest is live');
  },
  put(game, key) {
    const value = game.newValue();
    const ttl = game.hasEntryTtls
      ? game.pick([undefined, 1 + game.below(60), Infinity])
      : undefined;
    const tags = game.drawTags();
    game.cache.put(key, value, tags ? { ttl, tags } : ttl);
    game.model.put(key, value, ttl, tags);
    game.offered(key, value);
    game.written(key);
  },
  putExpired(game, key) {
    game.cache.put(key, game.newValue(), -5);
    game.model.remove(key, 'replaced');
    game.written(key);
  },
  replace(game, key) {
    const value = game.newValue();
    if (game.model.live.has(key)) game.written(key);
    assert.equal(game.cache.replace(key, value), game.model.replace(key, value), 'replace');
    game.offered(key, value);
  },
  compute(game, key) {
    const value = game.newValue();
    const actual = game.cache.getOrInsertComputed(key, () => value);
    assert.equal(actual, game.model.get(key) ?? value, 'getOrInsertComputed');
    if (actual !== value) return;
    game.model.put(key, value);
    game.offered(key, value);
    game.written(key);
  },
  delete(game, key) {
    assert.equal(game.cache.delete(key), game.model.remove(key, 'deleted'), 'delete');
    game.written(key, 'deleted');
  },
  deleteWhere(game) {
    const { model } = game;
    const matches = (value) => value?.id % 3 === 0;
    const keys = [...model.live.keys(), ...model.expired.keys()].filter((key) =>
      matches(model.usable(key, model.longestStale)),
    );
    keys.forEach((key) => game.written(key, 'deleted'));
    game.loads.addPredicate(matches);
    game.rules.invalidate((_key, value) => matches(value));
    assert.equal(
      game.cache.deleteWhere(matches),
      keys.filter((key) => model.remove(key, 'deleted')).length,
    );
  },
  deleteTag(game) {
    const { model } = game;
    const tag = game.pick(TAGS);
    game.loads.overtakeWhere(({ tags }) => tags.includes(tag), 'deleted');
    game.rules.invalidate((_key, _value, tags) => tags.includes(tag));
    const keys = model.keysWithTag(tag);
    keys.forEach((key) => game.written(key, 'deleted'));
    const live = keys.filter((key) => model.remove(key, 'deleted'));
    assert.equal(game.cache.deleteTag(tag), live.length, 'deleteTag');
  },
  evict(game) {
    const { size } = game.model.live;
    const count = 1 + game.below(4);
    assert.equal(game.cache.evict(count), Math.min(count, size));
    game.model.evictTo(Math.max(size - count, 0));
    game.mustReportAll();
  },
  resize(game) {
    game.model.capacity = 1 + game.below(30);
    game.mayDropStale = game.model.isCrowded();
    game.cache.resize(game.model.capacity);
    game.model.evictTo(game.model.capacity);
  },
  purge(game) {
    const { model } = game;
    const over = [...model.expired.keys()].filter((key) => !model.usable(key, model.longestStale));
    const count = game.cache.purge();
    if (game.isHeard) assert.equal(count, over.length, 'purge');
    over.forEach((key) => game.mustReport.add(key));
  },
  clear(game) {
    game.cache.clear();
    for (const key of [...game.model.live.keys()]) game.model.remove(key, 'cleared');
    game.cleared();
    game.rules.invalidate(() => true);
  },
  reopen(game) {
    game.cache.load(game.cache.dump());
    for (const entry of game.model.live.values()) entry.retryTime = undefined;
    game.cleared();
  },
  wait: (game) => pass(game, game.below(6)),
  /** Long enough for held hits to be released, and for loads to be shared no more. */
  waitLong(game) {
    if (game.model.loadTimeout === undefined) pass(game, game.pick([45, 59_995]));
  },
  stepBack(game) {
    game.moveClock(-game.pick([1, 2, 3, 100]));
  },
  ...LOADING_STEPS,
};
