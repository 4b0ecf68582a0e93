import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { usedBytes } from '#testing/memory.js';
import { seededRandom } from '#testing/random.js';
import { PriorityQueue } from './index.js';

const byRank = (a, b) => (a.rank < b.rank ? -1 : +(a.rank > b.rank));

const MODES = [
  ['priorities', undefined, (queue, job) => queue.enqueue(job, job.rank)],
  ['a priority function', { priority: (job) => job.rank }, (queue, job) => queue.enqueue(job)],
  ['a comparator', { comparator: byRank }, (queue, job) => queue.enqueue(job)],
];

/** Each draws a rank from a random source and the least rank that is queued. */
const RANKS = {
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

function insertSorted(model, job) {
  let [low, high] = [0, model.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (model[middle].rank <= job.rank) low = middle + 1;
    else high = middle;
  }
  model.splice(low, 0, job);
}

const ids = (jobs) => jobs.map(({ id }) => id).join();

describe.each(MODES)('ordered by %s', (_mode, options, add) => {
  // The sizes lie on both sides of each length of a row, and of the ladder's beginning and end.
  const phase = fc.record({
    size: fc.constantFrom(0, 1, 16, 17, 33, 63, 65, 129, 257, 1024, 1025, 2049, 5000),
    ranks: fc.constantFrom(...Object.keys(RANKS)),
    burst: fc.constantFrom(1, 2, 16, 100, 2100),
    churn: fc.constantFrom(0, 50, 2200),
    ending: fc.constantFrom('none', 'none', 'none', 'look', 'clone', 'clear'),
  });

  test('matches a sorted array while it grows, holds and shrinks in bursts', () => {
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
          if (random() < 0.3 && queue.tryPeek() !== expected)
            expect(queue.tryPeek()).toBe(expected);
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
      { numRuns: 150 },
    );
  });

  test('ten entries take at most 800 bytes', () => {
    const jobs = Array.from({ length: 10 }, (_, id) => ({ id, rank: id / 3 }));
    const before = usedBytes();
    const queues = Array.from({ length: 20_000 }, () => {
      const queue = new PriorityQueue(options);
      for (const job of jobs) add(queue, job);
      return queue;
    });
    expect((usedBytes() - before) / queues.length).toBeLessThan(800);
  });

  test('storage goes back after a drain', () => {
    const random = seededRandom(1);
    const queue = new PriorityQueue(options);
    const before = usedBytes();
    for (let id = 0; id < 100_000; id++) add(queue, { id, rank: random() });
    while (queue.size > 1) queue.dequeue();
    expect(usedBytes() - before).toBeLessThan(500_000);
    expect(queue.size).toBe(1);
  });
});

describe('a comparator', () => {
  test('that throws now and then fails only that call', () => {
    fc.assert(
      fc.property(fc.integer(), fc.constantFrom(0.002, 0.02, 0.1), (seed, failShare) => {
        const random = seededRandom(seed);
        let mayFail = false;
        const queue = new PriorityQueue({
          comparator: (a, b) => {
            if (mayFail && random() < failShare) throw new Error('failed');
            return byRank(a, b);
          },
        });
        const model = [];
        const [got, expected] = [[], []];
        for (let id = 0; id < 600; id++) {
          mayFail = random() < 0.7;
          try {
            if (model.length === 0 || random() < (id % 100 < 60 ? 0.85 : 0.2)) {
              const job = { id, rank: Math.floor(random() * 20) };
              queue.enqueue(job);
              insertSorted(model, job);
            } else {
              got.push(queue.dequeue());
              expected.push(model.shift());
            }
          } catch (error) {
            expect(error.message).toBe('failed');
          }
        }
        mayFail = false;
        expect(ids([...got, ...queue.drain()])).toBe(ids([...expected, ...model]));
      }),
    );
  });

  test('that answers at random loses and doubles nothing', () => {
    const random = seededRandom(3);
    const queue = new PriorityQueue({
      comparator: () => [-1, 0, 1, NaN][Math.floor(random() * 4)],
    });
    const taken = [];
    for (let id = 0; id < 5000; id++) {
      queue.enqueue(id);
      while (queue.size > 0 && random() < 0.4) taken.push(queue.dequeue());
    }
    expect([...taken, ...queue.drain()].sort((a, b) => a - b)).toEqual([...Array(5000).keys()]);
  });

  test.each(Object.keys(RANKS))('is called O(log n) times an entry when they come %s', (ranks) => {
    const random = seededRandom(2);
    let calls = 0;
    const queue = new PriorityQueue({ comparator: (a, b) => (calls++, byRank(a, b)) });
    const push = () => queue.enqueue({ rank: RANKS[ranks](random, queue.tryPeek()?.rank ?? 0) });
    while (queue.size < 4095) push();
    expect(calls).toBe(4094);
    for (let step = 0; step < 20_000; step++) {
      push();
      queue.dequeue();
    }
    expect(calls / 20_000).toBeLessThan(2 * Math.log2(8192));
  });
});
