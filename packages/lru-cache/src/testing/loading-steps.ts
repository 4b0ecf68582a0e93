/** The steps of a `Game` that start and end loads. */
import assert from 'node:assert/strict';
import { nextTurn, settle } from './loading.js';

export const LOADING_STEPS = {
  load: (game, key) => call(game, key, {}),
  refresh: (game, key) => call(game, key, { refresh: true }),
  loadWithTtl: (game, key) => call(game, key, { ttl: game.pick([7, ({ id }) => (id % 30) - 3]) }),
  loadMany(game, key) {
    const keys = [key, ...Array.from({ length: game.below(4) }, () => game.drawKey())];
    const ttl = game.pick([undefined, undefined, ({ id }) => (id % 30) - 3]);
    call(game, keys, { refresh: game.random() < 0.1, ttl }, 'getOrLoadMany');
  },
  loadMemoized: (game, key) =>
    call(game, key, {}, game.memoized && key !== undefined ? 'memoized' : 'getOrLoad'),
  /** Several calls in one turn, with awaits and changes between them. */
  async loadBatched(game, key) {
    const turn = { batches: [], maxBatchSize: game.pick([2, Infinity]), tags: game.drawTags() };
    const { maxBatchSize, tags } = turn;
    turn.load = game.cache.batched(loaderOf(game, true), { maxBatchSize, tags });
    for (let left = 1 + game.below(5); left > 0; left--) {
      call(
        game,
        game.pick([key, game.drawKey()]),
        { refresh: game.random() < 0.1 },
        'batched',
        turn,
      );
      if (game.random() < 0.3) game.act(game.pick(['delete', 'deleteTag', 'deleteWhere']), key);
      if (game.random() < 0.3) await undefined;
    }
    game.loads.endTurn(turn);
    await nextTurn();
  },
  succeed: (game) => endCall(game, (loaderCall) => arrive(game, loaderCall)),
  /** As after an HTTP 304. */
  confirm: (game) =>
    endCall(game, async (loaderCall) => {
      const { batch, stale } = loaderCall;
      const [load] = batch.loads;
      // Without onEvict, nothing tells whether the cache still has the value.
      if (!stale || !game.isHeard) return arrive(game, loaderCall);
      if (game.model.holds(load.key, stale)) return arrive(game, loaderCall, stale);
      loaderCall.resolve(stale);
      await settle();
      if (load.callers.size === 0) return game.loads.end(load);
      game.loads.started.push(Object.assign(batch, { isRepeated: true, reading: game.reading }));
    }),
  fail: (game) =>
    endCall(game, async ({ batch, reject }) => {
      reject('failed');
      await settle();
      game.loads.fail(batch, 'failed');
    }),
  abort(game) {
    const caller = game.pick(game.callers.filter(({ controller }) => controller));
    if (!caller) return;
    const { controller } = caller;
    controller.abort('aborted');
    for (const other of game.callers) {
      // One of `batched` that is only held has its value, unless that was a hit.
      const hasValue = other.isDone && other.loads.size > 0;
      if (other.controller === controller && !hasValue) game.loads.reject(other, 'aborted');
    }
  },
};

/** Compares the callers, the calls of loaders and the counters with the model's. */
export async function checkLoads(game) {
  const { loads, rules } = game;
  if (game.callers.length > 0) await settle();
  for (const caller of game.callers) {
    const { error, results, actual, options, callTurn } = caller;
    if (Array.isArray(actual)) {
      for (const [key, value] of actual) rules.checkFresh(key, value, options.tags ?? [], callTurn);
    }
    const due = loads.isDue(caller) ? (error ?? [...results]) : undefined;
    assert.deepEqual(actual, due, 'A caller got the wrong outcome');
    if (due && !error) for (const value of results.values()) rules.receive(value);
  }
  game.callers = game.callers.filter((caller) => !loads.isDue(caller));

  assert.equal(game.newCalls.length, loads.started.length, 'Wrong number of loaders called');
  for (const loaderCall of game.newCalls.splice(0)) {
    const batch = loads.started.shift();
    assert.deepEqual(
      loaderCall.keys,
      batch.loads.map(({ key }) => key),
    );
    const isOffered = !batch.isBulk && !batch.isRepeated;
    // A memoized function gets no context.
    if (loaderCall.signal)
      assert.equal(loaderCall.stale, isOffered ? batch.loads[0].stale : undefined, 'Wrong stale');
    game.loaderCalls.push({ ...loaderCall, batch });
    batch.turn ??= loaderCall.turn;
  }
  for (const { batch, signal } of game.loaderCalls) {
    if (signal) assert.equal(signal.aborted, batch.isAborted, 'Wrong signal');
  }
  assert.deepEqual(game.loadErrors.splice(0), loads.errors.splice(0));
  assert.deepEqual(game.cache.loadStats, loads.stats);
}

async function endCall(game, end) {
  const [loaderCall] = game.loaderCalls.splice(game.below(game.loaderCalls.length), 1);
  if (loaderCall) await end(loaderCall);
}

async function arrive(game, { batch, resolve }, oldValue?) {
  const { rules, loads } = game;
  const { isBulk } = batch;
  const given = batch.loads.filter(() => !isBulk || game.random() < 0.8);
  const outcomeOf = () =>
    isBulk && game.random() < 0.1 ? new Error('no row') : game.newValue(batch.turn);
  const values = new Map(given.map(({ key }) => [key, oldValue ?? outcomeOf()]));
  const fresh = oldValue ? [] : [...values].filter(([, value]) => !(value instanceof Error));
  for (const [, value] of fresh) rules.take(value);
  resolve(isBulk ? game.pick([values, [...values]]) : [...values.values()][0]);
  await settle();
  for (const [key, value] of fresh) rules.checkStored(game.cache, key, value, batch.turn);
  // Room for one value may have been short even where it was not for the first.
  game.mayDropStale ||= game.model.isCrowded(values.size);
  for (const key of loads.succeed(batch, values)) game.mustReport.add(key);
  for (const { unowned } of given) if (unowned) game.unstored.add(unowned);
}

function loaderOf(game, isBulk) {
  return (asked, { signal, stale }) =>
    new Promise((resolve, reject) => {
      const keys = isBulk ? asked : [asked];
      game.newCalls.push({ keys, signal, stale, resolve, reject, turn: game.rules.turn });
    });
}

function call(game, subject, ownOptions, way = 'getOrLoad', turn = undefined) {
  const shared = game.callers.at(-1)?.controller;
  const controllers = [undefined, undefined, new AbortController(), shared];
  const controller = way === 'memoized' ? undefined : game.pick(controllers);
  const signal = controller?.signal;
  const options = { ...ownOptions, tags: turn ? turn.tags : game.drawTags(), signal };
  const isBulk = way === 'getOrLoadMany';
  const caller = { controller, options, isBulk, turn, callTurn: game.rules.turn };
  game.callers.push(caller);
  game.loads.call(caller, isBulk ? subject : [subject]);
  const load = way === 'memoized' ? game.memoized : game.cache[way]?.bind(game.cache);
  const result = turn
    ? turn.load(subject, { ...ownOptions, signal })
    : load(subject, loaderOf(game, isBulk), options);
  result.then(
    (found) => (caller.actual = isBulk ? [...found] : found ? [[subject, found]] : []),
    (error) => (caller.actual = error.name ?? error),
  );
}
