import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPriorityQueue } from '../index.js';

const LEVELS = ['high', 'medium', 'low'];

function filled(weights, count) {
  const queue = createPriorityQueue({ weights });
  for (const level of LEVELS) for (let data = 0; data < count; data++) queue.enqueue(data, level);
  return queue;
}

const nextLevels = (queue, length) => Array.from({ length }, () => queue.dequeue().priority);
const countsOf = (served) => LEVELS.map((level) => served.filter((one) => one === level).length);

test('every round of busy levels is shared exactly by weight', () => {
  const weight = fc.integer({ min: 1, max: 12 });
  fc.assert(
    fc.property(weight, weight, weight, (high, medium, low) => {
      const queue = filled({ high, medium, low }, 60);
      for (let round = 0; round < 5; round++) {
        expect(countsOf(nextLevels(queue, high + medium + low))).toEqual([high, medium, low]);
      }
    }),
  );
});

test('endless urgent work lets low work through at its share', () => {
  const queue = createPriorityQueue({ weights: { high: 4, medium: 2, low: 1 } });
  for (let data = 0; data < 200; data++) queue.enqueue(data, 'low');
  const served = Array.from({ length: 500 }, () => {
    if (queue.toArray().every(({ priority }) => priority === 'low')) queue.enqueue(0, 'high');
    return queue.dequeue().priority;
  });
  expect(countsOf(served)).toEqual([400, 0, 100]);
});

test('a heavy level that runs dry leaves the others their ratio', () => {
  const queue = createPriorityQueue({ weights: { high: 200, medium: 1, low: 1 } });
  for (const level of LEVELS) for (let data = 0; data < 100; data++) queue.enqueue(data, level);
  const rest = [...queue.drain()].map(({ priority }) => priority).slice(100, 140);
  expect(countsOf(rest)).toEqual([0, 20, 20]);
});

test('two levels keep their ratio for as long as both wait, whatever comes and goes', () => {
  const weight = fc.constantFrom(0.3, 1, 2, 3, 7, 50);
  const weights = fc.record({ high: weight, medium: weight, low: weight });
  const burst = fc.tuple(fc.constantFrom(...LEVELS), fc.nat(40), fc.nat(30));
  fc.assert(
    fc.property(weights, fc.array(burst, { maxLength: 25, size: 'max' }), (weights, bursts) => {
      const queue = createPriorityQueue({ weights });
      const waiting = { high: 0, medium: 0, low: 0 };
      const pairs = LEVELS.map((a, at) => ({
        a,
        b: LEVELS[(at + 1) % 3],
        lead: 0,
        min: 0,
        max: 0,
      }));
      let worst = 0;
      for (const [level, added, taken] of bursts) {
        for (let count = 0; count < added; count++) queue.enqueue(waiting[level]++, level);
        const forecast = queue.toArray().slice(0, taken);
        const isAsForecast = forecast.every((item) => {
          const served = item.priority;
          for (const pair of pairs) {
            const { a, b } = pair;
            pair.lead += served === a ? 1 / weights[a] : served === b ? -1 / weights[b] : 0;
            if (!waiting[a] || !waiting[b]) pair.min = pair.max = pair.lead;
            pair.min = Math.min(pair.min, pair.lead);
            pair.max = Math.max(pair.max, pair.lead);
            worst = Math.max(worst, (pair.max - pair.min) / (1 / weights[a] + 1 / weights[b]));
          }
          waiting[served]--;
          return queue.peek() === item && queue.dequeue() === item;
        });
        expect(isAsForecast).toBe(true);
      }
      // Over any stretch, neither is ahead by more than one turn of each.
      expect(worst).toBeLessThan(1 + 1e-9);
    }),
    { numRuns: 300 },
  );
});

test('an idle level saves up no turns, and clear starts afresh', () => {
  const weights = { high: 3, medium: 2, low: 1 };
  const queue = createPriorityQueue({ weights });
  const refill = () => {
    for (const level of LEVELS) for (let data = 0; data < 9; data++) queue.enqueue(data, level);
  };
  const fresh = nextLevels(filled(weights, 9), 8);
  for (let data = 0; data < 100; data++) queue.enqueue(data, 'high');
  nextLevels(queue, 100);
  refill();
  expect(nextLevels(queue, 8)).toEqual(fresh);
  queue.clear();
  refill();
  expect(nextLevels(queue, 8)).toEqual(fresh);
});

test('extreme weights lose no item', () => {
  const queue = filled({ high: 2 ** 53 - 1, medium: 5e-324, low: 5e-324 }, 4);
  expect(countsOf(nextLevels(queue, 4))).toEqual([4, 0, 0]);
  expect(countsOf(nextLevels(queue, 4))).toEqual([0, 2, 2]);
  expect([...queue.drain()].length).toBe(4);
});
