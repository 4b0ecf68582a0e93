import { afterEach, expect, test } from 'vitest';
import { chooseStore } from './choose-store.js';
import { Ladder } from './ladder/ladder.js';
import { checkAgainstModel, MODES } from './testing/model.js';
import { THRESHOLDS } from './thresholds.js';
import { NumberTournament } from './tournament/number-tournament.js';
import { SteadyTournament } from './tournament/steady-tournament.js';

const DEFAULTS = { ...THRESHOLDS };
afterEach(() => Object.assign(THRESHOLDS, DEFAULTS));

test.each([
  { reviewInterval: 1, ladderAbove: 7, ladderDownTo: 3, steadyArrivals: 2, maxEarly: 1 },
  {
    reviewInterval: 3,
    ladderAbove: 101,
    ladderDownTo: 33,
    steadyArrivals: 9,
    maxEarly: 5,
    slotsPerEntry: 3,
  },
  { reviewInterval: 77, ladderAbove: 1000, ladderDownTo: 999, steadyArrivals: 0, maxEarly: 37 },
  { reviewInterval: 13, ladderAbove: 0, ladderDownTo: 0, steadyArrivals: 1, maxEarly: 1001 },
  {
    reviewInterval: 5,
    ladderAbove: 9999,
    ladderDownTo: 1,
    steadyArrivals: 31,
    maxEarly: 3,
    slotsPerEntry: 1,
  },
])('a queue matches a sorted array with the thresholds %j', (thresholds) => {
  Object.assign(THRESHOLDS, thresholds);
  const [[, options, add]] = MODES;
  checkAgainstModel(options, add, 40);
});

function filled(store, size) {
  for (let id = 0; id < size; id++) store.push(id, id);
  return store;
}

test('a store that suits its entries is kept', () => {
  const stores = [
    filled(new NumberTournament(), THRESHOLDS.ladderAbove),
    filled(new SteadyTournament(), THRESHOLDS.ladderAbove),
    filled(new Ladder(), THRESHOLDS.ladderDownTo),
  ];
  for (const store of stores) expect(chooseStore(store)).toBe(store);
});

test('a large queue moves to a ladder, and a small one moves back', () => {
  const large = THRESHOLDS.ladderAbove + 1;
  expect(chooseStore(filled(new NumberTournament(), large))).toBeInstanceOf(Ladder);
  expect(chooseStore(filled(new SteadyTournament(), large))).toBeInstanceOf(Ladder);
  const small = THRESHOLDS.ladderDownTo - 1;
  expect(chooseStore(filled(new Ladder(), small))).toBeInstanceOf(NumberTournament);
});

test('a queue in steady use leaves its tournament', () => {
  const store = filled(new NumberTournament(), 20);
  for (let step = 0; step < 2 * THRESHOLDS.steadyArrivals; step++)
    store.push(store.pop(), 20 + step);
  expect(chooseStore(store)).toBeInstanceOf(SteadyTournament);
});

test('a search, whose entries arrive in bursts, keeps its tournament', () => {
  const store = filled(new NumberTournament(), 20);
  for (let step = 0; step < 1000; step++) {
    store.pop();
    for (let left = step % 3; left > 0; left--) store.push(step, step);
  }
  expect(chooseStore(store)).toBe(store);
});

test('a steady tournament that has become mostly vacant is given up', () => {
  const store = filled(new SteadyTournament(), 1000);
  while (store.size > 3) store.pop();
  expect(chooseStore(store)).toBeInstanceOf(NumberTournament);
});
