/** The steps of a `Game` that start and end loads. */
import assert from 'node:assert/strict';
import { settle } from './loading.js';

export const LOADING_STEPS = {
  load: (game, key) => call(game, key, {}),
  refresh: (game, key) => call(game, key, { refresh: true }),
  loadWithTtl: (game, key) => call(game, key, { ttl: game.pick([7, ({ id }) => (id % 30) - 3]) }),
  loadMany(game, key) {
    const keys = [key, ...Array.from({ length: game.below(4) }, () => game.drawKey())];
    const ttl = game.pick([undefined, undefined, ({ id }) => (id % 30) - 3]);
    call(game, keys, { refresh: game.random() < 0.1, ttl }, true);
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
      game.loads.started.push(Object.assign(batch, { isRepeated: true }));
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
      if (other.controller === controller) game.loads.reject(other, 'aborted');
    }
  },
};

/** Compares the callers, the calls of loaders and the counters with the model's. */
export async function checkLoads(game) {
  const { loads, rules } = game;
  if (game.callers.length > 0) await settle();
  for (const { isDone, error, results, actual } of game.callers) {
    const due = isDone ? (error ?? [...results]) : undefined;
    assert.deepEqual(actual, due, 'A caller got the wrong outcome');
    if (isDone && !error) for (const value of results.values()) rules.receive(value);
  }
  game.callers = game.callers.filter(({ isDone }) => !isDone);

  assert.equal(game.newCalls.length, loads.started.length, 'Wrong number of loaders called');
  for (const loaderCall of game.newCalls.splice(0)) {
    const batch = loads.started.shift();
    assert.deepEqual(
      loaderCall.keys,
      batch.loads.map(({ key }) => key),
    );
    const isOffered = !batch.caller.isBulk && !batch.isRepeated;
    assert.equal(loaderCall.stale, isOffered ? batch.loads[0].stale : undefined, 'Wrong stale');
    game.loaderCalls.push({ ...loaderCall, batch });
  }
  for (const { batch, signal } of game.loaderCalls) {
    assert.equal(signal.aborted, batch.isAborted, 'Wrong signal');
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
  const { isBulk } = batch.caller;
  const given = batch.loads.filter(() => !isBulk || game.random() < 0.8);
  const values = new Map(given.map(({ key }) => [key, oldValue ?? game.newValue()]));
  if (!oldValue) for (const value of values.values()) rules.take(value);
  resolve(isBulk ? game.pick([values, [...values]]) : [...values.values()][0]);
  await settle();
  for (const load of given) {
    if (!oldValue) rules.checkStored(game.cache, load.key, values.get(load.key), batch.turn);
    if (loads.current.get(load.key) === load) game.mustReport.add(load.key);
  }
  // Room for one value may have been short even where it was not for the first.
  game.mayDropStale ||= game.model.isCrowded(values.size);
  loads.succeed(batch, values);
  for (const { unowned } of given) if (unowned) game.unstored.add(unowned);
}

function call(game, subject, ownOptions, isBulk = false) {
  const shared = game.callers.at(-1)?.controller;
  const controller = game.pick([undefined, undefined, new AbortController(), shared]);
  const options = { ...ownOptions, tags: game.drawTags(), signal: controller?.signal };
  const caller = { controller, options, isBulk };
  game.callers.push(caller);
  game.loads.call(caller, isBulk ? subject : [subject]);
  const loader = (asked, { signal, stale }) =>
    new Promise((resolve, reject) => {
      game.newCalls.push({ keys: isBulk ? asked : [asked], signal, stale, resolve, reject });
    });
  game.cache[isBulk ? 'getOrLoadMany' : 'getOrLoad'](subject, loader, options).then(
    (result) => (caller.actual = isBulk ? [...result] : [[subject, result]]),
    (error) => (caller.actual = error.name ?? error),
  );
}
