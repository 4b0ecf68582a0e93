import { inspect } from 'node:util';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { isReleased, usedBytes } from '#testing/memory.js';
import { createPriorityQueue } from '../index.js';

const LEVELS = ['high', 'medium', 'low'];
const dataOf = (items) => [...items].map(({ data }) => data);

afterEach(() => vi.useRealTimers());

test('matches an array sorted by level', () => {
  const step = fc.tuple(
    fc.constantFrom(
      ...['enqueue', 'enqueue', 'enqueue', 'dequeue', 'remove'],
      ...['updatePriority', 'moveBefore', 'moveBefore', 'moveToEnd'],
    ),
    fc.constantFrom(...LEVELS),
    fc.nat(999),
    fc.nat(999),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
      const queue = createPriorityQueue({ now: () => 0 });
      let model = [];
      let issued = 0;
      for (const [action, priority, ...picks] of steps) {
        const [id, otherId] = picks.map((pick) => `q_${pick % (issued + 1)}`);
        const [item, anchor] = [id, otherId].map((id) => model.find((item) => item.id === id));
        const others = model.filter((other) => other !== item);
        expect(queue.get(id)).toEqual(item);
        if (action === 'enqueue') {
          model.push({ data: issued, priority, enqueuedAt: 0, id: `q_${issued + 1}` });
          expect(queue.enqueue(issued++, priority)).toEqual(model.at(-1));
        } else if (action === 'dequeue') {
          expect(queue.dequeue()).toEqual(model.shift());
        } else if (action === 'remove') {
          expect(queue.remove(id)).toBe(!!item);
          model = others;
        } else if (action === 'updatePriority') {
          expect(queue.updatePriority(id, priority)).toBe(!!item);
          if (item && item.priority !== priority) model = [...others, { ...item, priority }];
        } else if (action === 'moveToEnd') {
          expect(queue.moveToEnd(id)).toBe(!!item);
          if (item) model = [...others, item];
        } else {
          const isPossible = !!item && item.priority === anchor?.priority;
          expect(queue.moveBefore(id, otherId)).toBe(isPossible);
          if (isPossible && item !== anchor)
            model = others.toSpliced(others.indexOf(anchor), 0, item);
        }
        model.sort((a, b) => LEVELS.indexOf(a.priority) - LEVELS.indexOf(b.priority));
        expect([queue.size, queue.isEmpty]).toEqual([model.length, model.length === 0]);
        expect([queue.peek(), dataOf(queue).join()]).toEqual([model[0], dataOf(model).join()]);
      }
      expect([queue.toArray(), [...queue.drain()]]).toEqual([model, model]);
    }),
  );
});

test('an item is plain data, at the medium level and stamped with the time', () => {
  const queue = createPriorityQueue();
  vi.useFakeTimers({ now: 4200 });
  const item = { data: undefined, priority: 'medium', enqueuedAt: 4200, id: 'q_1' };
  expect(queue.enqueue(undefined)).toStrictEqual(item);
  expect(inspect(queue)).toMatch(/^LevelQueue\(1\) \[[^]*id: 'q_1'/);
  expect([queue.dequeue(), queue.dequeue()]).toStrictEqual([item, undefined]);
});

test('removing the only item of a level leaves the other levels in reach', () => {
  const queue = createPriorityQueue();
  queue.enqueue('a', 'medium');
  queue.remove(queue.enqueue('b', 'low').id);
  queue.remove(queue.enqueue('c', 'high').id);
  expect(dataOf(queue.drain())).toEqual(['a']);
});

test('an id is not reused after clear, and members work without their queue', () => {
  const { enqueue, clear, remove, toArray } = createPriorityQueue();
  const { id } = enqueue('old');
  clear();
  expect([enqueue('new').id, remove(id), dataOf(toArray())]).toEqual(['q_2', false, ['new']]);
});

test('the queue never writes to an item and does not rely on its fields', () => {
  const queue = createPriorityQueue();
  const frozen = Object.freeze(queue.enqueue('a', 'low'));
  Object.assign(queue.enqueue('b'), { id: 'changed', priority: 'low' });
  queue.updatePriority(frozen.id, 'high');
  expect([frozen.priority, queue.peek().priority]).toEqual(['low', 'high']);
  expect([dataOf(queue.drain()), queue.size]).toEqual([['a', 'b'], 0]);
});

test('levels can have any names, and the options are copied', () => {
  const levels = ['__proto__', '', 'constructor'];
  const queue = createPriorityQueue({ levels });
  levels.reverse();
  for (const level of levels) queue.enqueue(level, level);
  expect(dataOf(queue)).toEqual(['__proto__', '', 'constructor']);
  expect(queue.enqueue('middle').priority).toBe('');
  expect(createPriorityQueue({ defaultPriority: 'low' }).enqueue(1).priority).toBe('low');
});

describe('bad input', () => {
  test('an unknown level is a RangeError that lists the valid ones', () => {
    const queue = createPriorityQueue();
    const item = queue.enqueue('a');
    expect(() => queue.enqueue('b', 'top')).toThrow(
      new RangeError(
        'Cannot enqueue: the level must be one of "high", "medium", "low", received "top"',
      ),
    );
    expect(() => queue.updatePriority(item.id, 'toString')).toThrow(RangeError);
    expect(queue.toArray()).toEqual([item]);
  });

  test.each([
    [['high'], TypeError],
    [{ levels: 3 }, TypeError],
    [{ levels: ['a', 1] }, TypeError],
    [{ levels: [] }, RangeError],
    [{ levels: ['a', 'a'] }, RangeError],
    [{ defaultPriority: 'top' }, RangeError],
    [{ now: 5 }, TypeError],
    [{ weights: [4, 2, 1] }, TypeError],
    [{ weights: { high: 2, medium: 1 } }, TypeError],
    [{ weights: { high: 2, medium: 1, low: 0 } }, RangeError],
    [{ weights: { high: Infinity, medium: 1, low: 1 } }, RangeError],
    [{ weights: { high: 2, medium: 1, low: 1, top: 9 } }, RangeError],
  ])('the options %j are refused', (options, Class) => {
    expect(() => createPriorityQueue(options)).toThrow(Class);
    expect(() => createPriorityQueue(options)).toThrow(/^Cannot create a level queue: .*received/);
  });

  test('a clock that throws adds nothing', () => {
    const now = vi.fn(() => 1).mockImplementationOnce(() => JSON.parse('?'));
    const queue = createPriorityQueue({ now });
    expect(() => queue.enqueue('a')).toThrow(SyntaxError);
    expect([queue.size, queue.enqueue('b').id]).toEqual([0, 'q_1']);
  });
});

test.each(['dequeue', 'take', 'remove', 'clear'])('%s releases the data', async (remove) => {
  const queue = createPriorityQueue();
  queue.enqueue('other', 'low');
  const released = await isReleased((data) => {
    const { id } = queue.enqueue(data);
    queue[remove](remove === 'remove' ? id : undefined);
  });
  expect([released, queue.size]).toEqual([true, remove === 'clear' ? 0 : 1]);
});

test('storage shrinks after a drain', () => {
  const queue = createPriorityQueue();
  const before = usedBytes();
  for (let data = 0; data < 100_000; data++) queue.enqueue(data);
  while (queue.size > 1) queue.dequeue();
  expect(usedBytes() - before).toBeLessThan(400_000);
  expect(queue.peek().data).toBe(99_999);
});
