import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { usedBytes } from '#testing/memory.js';
import { seededRandom } from '#testing/random.js';
import { PriorityQueue } from './index.js';
import { byRank, checkAgainstModel, ids, insertSorted, MODES, RANKS } from './testing/model.js';

describe.each(MODES)('ordered by %s', (_mode, options, add) => {
  test('matches a sorted array while it grows, holds and shrinks in bursts', () => {
    checkAgainstModel(options, add, 150);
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
