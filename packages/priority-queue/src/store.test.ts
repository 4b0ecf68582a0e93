import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isReleased } from '#testing/memory.js';
import { seededRandom } from '#testing/random.js';
import { Ladder } from './ladder/ladder.js';
import { copyInto } from './store.js';
import { byRank, ids, insertSorted, RANKS } from './testing/model.js';
import { ComparatorTournament } from './tournament/comparator-tournament.js';
import { NumberTournament } from './tournament/number-tournament.js';
import { SteadyTournament } from './tournament/steady-tournament.js';

const NUMBER_STORES = {
  NumberTournament: () => new NumberTournament(),
  SteadyTournament: () => new SteadyTournament(),
  Ladder: () => new Ladder(),
};
const STORES = {
  ...NUMBER_STORES,
  ComparatorTournament: () => new ComparatorTournament(byRank),
};

const drain = (store) => Array.from({ length: store.size }, () => store.pop());

/** Takes a store to sizes far from those for which the queue would choose it. */
const phases = fc.array(
  fc.record({
    ranks: fc.constantFrom(...Object.keys(RANKS)),
    steps: fc.constantFrom(1, 5, 40, 300, 4000),
    pushShare: fc.constantFrom(0, 0.4, 0.5, 0.8, 1),
  }),
  { maxLength: 5 },
);

/** Plays the phases on the store, checking each pop, and returns what it should still hold. */
function play(store, seed, played) {
  const random = seededRandom(seed);
  const model = [];
  let id = 0;
  for (const { ranks, steps, pushShare } of played) {
    for (let step = 0; step < steps; step++) {
      if (random() < pushShare) {
        const least = Number.isFinite(model[0]?.rank) ? model[0].rank : 0;
        const job = { id: id++, rank: RANKS[ranks](random, least) };
        store.push(job, job.rank);
        insertSorted(model, job);
      } else {
        const expected = model.shift();
        if (random() < 0.3 && store.peek() !== expected) expect(store.peek()).toBe(expected);
        const job = store.pop();
        if (job !== expected) expect(job).toBe(expected);
      }
    }
    expect(store.size).toBe(model.length);
  }
  return model;
}

const forAnyContents = (create, check) =>
  fc.assert(
    fc.property(fc.integer(), phases, (seed, played) => {
      const store = create();
      check(store, play(store, seed, played));
    }),
    { numRuns: 60 },
  );

describe.each(Object.entries(STORES))('%s', (_name, create) => {
  test('takes every entry, and returns them in order with ties in arrival order', () => {
    forAnyContents(create, (store, model) => expect(ids(drain(store))).toBe(ids(model)));
  });

  test('lists every value once, the next one first, and is unchanged by that', () => {
    forAnyContents(create, (store, model) => {
      const values = store.toArray();
      expect(values[0]).toBe(model[0]);
      expect(ids(values.toSorted((a, b) => a.id - b.id))).toBe(
        ids(model.toSorted((a, b) => a.id - b.id)),
      );
      expect(ids(drain(store))).toBe(ids(model));
    });
  });

  test('makes a whole and independent clone', () => {
    forAnyContents(create, (store, model) => {
      expect(ids(drain(store.clone()))).toBe(ids(model));
      expect(ids(drain(store))).toBe(ids(model));
    });
  });

  test('clears to an empty store that works', () => {
    forAnyContents(create, (store) => {
      const cleared = store.clear();
      expect(cleared.toArray()).toEqual([]);
      expect(cleared.peek()).toBeUndefined();
      expect(cleared.peekPriority()).toBeUndefined();
      expect(cleared.pop()).toBeUndefined();
      cleared.push({ id: 7, rank: 1 }, 1);
      expect(ids(drain(cleared))).toBe('7');
    });
  });

  test('releases a value that it has returned', async () => {
    const store = create();
    const released = await isReleased((value) => {
      store.push(Object.assign(value, { rank: 1 }), 1);
      store.push({ rank: 2 }, 2);
      store.pop();
    });
    expect(released).toBe(true);
    expect(store.size).toBe(1);
  });
});

describe.each(Object.entries(NUMBER_STORES))('%s', (_name, create) => {
  test.each(Object.entries(NUMBER_STORES))('moves whole to a %s', (_target, createTarget) => {
    forAnyContents(create, (store, model) => {
      const target = copyInto(createTarget(), store);
      expect(target.peekPriority()).toBe(model[0]?.rank);
      expect(ids(drain(target))).toBe(ids(model));
    });
  });
});
