import { inspect } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isReleased, usedBytes } from '#testing/memory.js';
import { seededRandom } from '#testing/random.js';
import { BucketQueue } from './index.js';

test.each([1, 2, 32, 33, 1024, 1025, 32_768, 32_769, 2 ** 20])(
  'matches a stable sort over %i levels',
  (levels) => {
    const phase = fc.record({
      adds: fc.constantFrom(0, 1, 5, 40, 1500),
      removedShare: fc.constantFrom(0, 0.1, 0.5, 0.97, 1),
      spread: fc.constantFrom(1, 3, 70, levels),
    });
    fc.assert(
      fc.property(fc.integer(), fc.array(phase, { maxLength: 8 }), (seed, phases) => {
        const random = seededRandom(seed);
        const below = (limit) => Math.floor(random() * limit);
        const queue = new BucketQueue({ levels });
        const model = [];
        let id = 0;
        for (const { adds, removedShare, spread } of phases) {
          const origin = random() < 0.3 ? levels - 1 : below(levels);
          for (let count = 0; count < adds; count++) {
            const level = (origin + below(spread)) % levels;
            queue.enqueue(id, level);
            model.push([level, id++]);
          }
          model.sort((a, b) => a[0] - b[0]);
          const removed = model.splice(0, Math.ceil(removedShare * model.length));
          expect(removed.map(() => [queue.peekLevel(), queue.dequeue()]).join()).toBe(
            removed.join(),
          );
          expect([queue.size, queue.peek()]).toEqual([model.length, model[0]?.[1]]);
          expect(queue.toArray().join()).toBe(model.map(([, id]) => id).join());
        }
      }),
      { numRuns: 40 },
    );
  },
);

test('any value is a value, and looking changes nothing', () => {
  const values = [undefined, null, 0, '', NaN];
  const queue = new BucketQueue({ levels: 4 });
  for (const value of values) queue.enqueue(value, 1);
  expect(inspect(queue)).toBe("BucketQueue(5) [ undefined, null, 0, '', NaN ]");
  for (const value of queue) queue.enqueue(value, 3);
  expect([...queue.drain()]).toEqual([...values, ...values]);
});

test('a cleared queue answers undefined and is usable', () => {
  const queue = new BucketQueue({ levels: 100 });
  queue.enqueue('old', 2);
  queue.clear();
  expect([queue.dequeue(), queue.peek(), queue.peekLevel()]).toEqual(Array(3).fill(undefined));
  queue.enqueue('new', 99);
  expect([queue.levels, queue.toArray()]).toEqual([100, ['new']]);
});

test('bad levels are refused', () => {
  for (const levels of [0, 1.5, NaN, 2 ** 20 + 1]) {
    expect(() => new BucketQueue({ levels })).toThrow(RangeError);
  }
  for (const options of [undefined, 8, {}])
    expect(() => new BucketQueue(options)).toThrow(TypeError);
  const queue = new BucketQueue({ levels: 8 });
  expect(() => queue.enqueue('a', 8)).toThrow(
    new RangeError('Cannot enqueue: level must be an integer from 0 to 7, received 8'),
  );
  for (const level of [-1, 0.5, NaN]) expect(() => queue.enqueue('a', level)).toThrow(RangeError);
  for (const level of ['1', undefined]) expect(() => queue.enqueue('a', level)).toThrow(TypeError);
  expect(queue.isEmpty()).toBe(true);
});

test.each(['dequeue', 'clear'])('%s releases the value', async (remove) => {
  const queue = new BucketQueue({ levels: 2 });
  queue.enqueue('other', 1);
  expect(await isReleased((value) => [queue.enqueue(value, 0), queue[remove]()])).toBe(true);
  expect(queue.size).toBe(remove === 'clear' ? 0 : 1);
});

test('memory follows the contents, not the levels that were ever used', () => {
  const before = usedBytes();
  const queue = new BucketQueue({ levels: 2 ** 20 });
  for (let id = 0; id < 200_000; id++) queue.enqueue(id, 5 * id);
  while (queue.size > 1) queue.dequeue();
  for (let level = 0; level < 2 ** 20; level += 32) {
    queue.enqueue(level, level);
    queue.dequeue();
  }
  expect(usedBytes() - before).toBeLessThan(400_000);
  expect(queue.size).toBe(1);
});

test('storage that was kept for refills goes once they stop', () => {
  const before = usedBytes();
  const queues = Array.from({ length: 10 }, () => new BucketQueue({ levels: 64 }));
  const cycle = (size, times) => {
    for (const queue of queues) {
      for (let round = 0; round < times; round++) {
        for (let id = 0; id < size; id++) queue.enqueue(id, 1 + (id % 63));
        while (queue.size > 0) queue.dequeue();
      }
    }
  };
  cycle(100_000, 1);
  expect(usedBytes() - before).toBeLessThan(600_000);
  cycle(30_000, 3);
  expect(usedBytes() - before).toBeGreaterThan(2_000_000);
  cycle(100, 400);
  expect(usedBytes() - before).toBeLessThan(600_000);
  cycle(30_000, 2);
  cycle(1, 40_000);
  expect(usedBytes() - before).toBeLessThan(600_000);
  cycle(70_000, 2);
  expect(usedBytes() - before).toBeLessThan(600_000);
  expect(queues.every((queue) => queue.isEmpty())).toBe(true);
});

test('refills over scattered levels do not keep a large trie', () => {
  const before = usedBytes();
  const queue = new BucketQueue({ levels: 2 ** 20 });
  for (let round = 0; round < 3; round++) {
    for (let id = 0; id < 30_000; id++) queue.enqueue(id, 32 * id);
    while (queue.size > 0) queue.dequeue();
  }
  expect(usedBytes() - before).toBeLessThan(1_200_000);
  expect(queue.size).toBe(0);
});
