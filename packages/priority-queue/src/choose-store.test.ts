import { afterEach, expect, test } from 'vitest';
import { chooseStore } from './choose-store.js';
import { Ladder } from './ladder/ladder.js';
import { StableHeap } from './stable-heap.js';
import { checkAgainstModel, MODES } from './testing/model.js';
import { THRESHOLDS } from './thresholds.js';
import { NumberTournament } from './tournament/number-tournament.js';

const DEFAULTS = { ...THRESHOLDS };
afterEach(() => Object.assign(THRESHOLDS, DEFAULTS));

test.each([
  { reviewInterval: 1, ladderAbove: 7, ladderDownTo: 3, steadyBursts: 2, maxEarly: 1 },
  { reviewInterval: 3, ladderAbove: 101, ladderDownTo: 33, steadyBursts: 9, maxEarly: 5 },
  { reviewInterval: 77, ladderAbove: 1000, ladderDownTo: 999, steadyBursts: 0, maxEarly: 37 },
  { reviewInterval: 13, ladderAbove: 0, ladderDownTo: 0, steadyBursts: 1, maxEarly: 1001 },
  { reviewInterval: 5, ladderAbove: 9999, ladderDownTo: 1, steadyBursts: 31, maxEarly: 3 },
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
    filled(new StableHeap(), THRESHOLDS.ladderAbove),
    filled(new Ladder(), THRESHOLDS.ladderDownTo),
  ];
  for (const store of stores) expect(chooseStore(store)).toBe(store);
});

test('a large queue moves to a ladder, and a small one moves back', () => {
  const large = THRESHOLDS.ladderAbove + 1;
  expect(chooseStore(filled(new NumberTournament(), large))).toBeInstanceOf(Ladder);
  expect(chooseStore(filled(new StableHeap(), large))).toBeInstanceOf(Ladder);
  const small = THRESHOLDS.ladderDownTo - 1;
  expect(chooseStore(filled(new Ladder(), small))).toBeInstanceOf(NumberTournament);
});

test('a queue in steady use leaves its tournament', () => {
  const store = filled(new NumberTournament(), 20);
  for (let step = 0; step < 2 * THRESHOLDS.steadyBursts; step++) store.push(store.pop(), 20 + step);
  expect(chooseStore(store)).toBeInstanceOf(StableHeap);
});
