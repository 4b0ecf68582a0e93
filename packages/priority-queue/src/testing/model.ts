import fc from 'fast-check';
import { expect } from 'vitest';
import { seededRandom } from '#testing/random.js';
import { PriorityQueue } from '../index.js';

export const byRank = (a, b) => (a.rank < b.rank ? -1 : +(a.rank > b.rank));

export const MODES = [
  ['priorities', undefined, (queue, job) => queue.enqueue(job, job.rank)],
  ['a priority function', { priority: (job) => job.rank }, (queue, job) => queue.enqueue(job)],
  ['a comparator', { comparator: byRank }, (queue, job) => queue.enqueue(job)],
];

/** Each draws a rank from a random source and the least rank that is queued. */
export const RANKS = {
  anywhere: (random) => random() * 1000,
  later: (random, least) => least + random() * 100,
  longTailed: (random, least) => least + 1 / (1 - random()) ** 2,
  nearTheFront: (random, least) => least + random() / 100,
  tiedWithTheFront: (random, least) => least + Math.floor(random() * 2),
  everEarlier: (random, least) => least - Math.floor(random() * 2),
  rarelyTied: (random, least) => least + Math.floor(random() * 400),
  oftenFirst: (random) => (random() < 0.3 ? -Infinity : random()),
  mostlyInfinite: (random) => (random() < 0.8 ? Infinity : Math.floor(random() * 5)),
};

export function insertSorted(model, job) {
  let [low, high] = [0, model.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (model[middle].rank <= job.rank) low = middle + 1;
    else high = middle;
  }
  model.splice(low, 0, job);
}

export const ids = (jobs) => jobs.map(({ id }) => id).join();

// The sizes lie on both sides of each length of a row, and of the ladder's beginning and end.
const phase = fc.record({
  size: fc.constantFrom(0, 1, 16, 17, 33, 63, 65, 129, 257, 1024, 1025, 2049, 5000),
  ranks: fc.constantFrom(...Object.keys(RANKS)),
  burst: fc.constantFrom(1, 2, 16, 100, 2100),
  churn: fc.constantFrom(0, 50, 2200),
  ending: fc.constantFrom('none', 'none', 'none', 'look', 'clone', 'clear'),
});

/** Compares a queue with a sorted array while it grows, holds and shrinks in bursts. */
export function checkAgainstModel(options, add, numRuns) {
  fc.assert(
    fc.property(fc.integer(), fc.array(phase, { maxLength: 7 }), (seed, phases) => {
      const random = seededRandom(seed);
      let queue = new PriorityQueue(options);
      let model = [];
      let nextId = 0;
      const push = (ranks) => {
        const least = Number.isFinite(model[0]?.rank) ? model[0].rank : 0;
        const job = { id: nextId++, rank: RANKS[ranks](random, least) };
        add(queue, job);
        insertSorted(model, job);
      };
      const pop = () => {
        const expected = model.shift();
        if (random() < 0.3 && queue.tryPeek() !== expected) expect(queue.tryPeek()).toBe(expected);
        const job = queue.tryDequeue();
        if (job !== expected) expect(job).toBe(expected);
      };
      for (const { size, ranks, burst, churn, ending } of phases) {
        while (model.length < size) push(ranks);
        while (model.length > size) pop();
        for (let done = 0; done < churn; done += burst) {
          for (let left = burst; left > 0; left--) push(ranks);
          for (let left = burst; left > 0; left--) pop();
        }
        if (ending === 'look') {
          push(ranks);
          expect(queue.toArray()[0]).toBe(model[0]);
          expect(new Set(queue.toArray()).size).toBe(model.length);
          expect(ids(queue.toSortedArray())).toBe(ids(model));
        } else if (ending === 'clone') {
          const original = queue;
          queue = original.clone();
          original.clear();
        } else if (ending === 'clear') {
          queue.clear();
          model = [];
        }
        expect(queue.size).toBe(model.length);
      }
      expect(ids([...queue.drain()])).toBe(ids(model));
    }),
    { numRuns },
  );
}
