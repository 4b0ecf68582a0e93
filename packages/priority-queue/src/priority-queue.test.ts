import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isReleased, usedBytes } from '#testing/memory.js';
import { seededRandom } from '#testing/random.js';
import { CollectionIsEmptyException, EmptyStructureError, PriorityQueue } from './index.js';

const extremes = [-Infinity, Infinity, 0, -0, 5e-324, 1e-323, Number.MAX_VALUE, -Number.MAX_VALUE];

/** Each draws a priority from a random source, the step number and the last priority out. */
const shapes = {
  uniform: (random) => random(),
  hold: (random, _step, now) => now + random(),
  ties: (random) => Math.floor(random() * 5),
  equal: () => 7,
  sorted: (_random, step) => step,
  reversed: (_random, step) => -step,
  reversedTies: (_random, step) => -(step >> 2),
  clustered: (random) => Math.floor(random() * 4) * 1e9 + random() * 1e-3,
  heavyTailed: (random) => random() ** -3,
  everyMagnitude: (random) => (random() < 0.5 ? -1 : 1) * 2 ** Math.floor(random() * 2000 - 1000),
  extremes: (random) => extremes[Math.floor(random() * extremes.length)],
  denormal: (random) => Math.floor(random() * 9) * 5e-324,
  someInfinite: (random) => (random() < 0.1 ? (random() < 0.5 ? -1 : 1) * Infinity : random()),
  backlog: (random, _step, now) => (random() < 0.3 ? 1e12 + random() : now + random()),
  nearOverflow: (random) => random() * Number.MAX_VALUE,
  holdWithTies: (random, _step, now) => now + Math.floor(random() * 40),
  nearMaxSafe: (random) => 2 ** 53 - Math.floor(random() * 300),
};

function enqueueSorted(model, entry) {
  let [low, high] = [0, model.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (model[middle].priority <= entry.priority) low = middle + 1;
    else high = middle;
  }
  model.splice(low, 0, entry);
}

describe('with priorities', () => {
  const phase = fc.record({
    shape: fc.constantFrom(...Object.keys(shapes)),
    steps: fc.constantFrom(3, 20, 130, 300, 1500, 5000),
    addShare: fc.constantFrom(0, 0.3, 0.5, 0.7, 0.95, 1),
  });

  test('matches a sorted array through phases of every shape', () => {
    fc.assert(
      fc.property(fc.integer(), fc.array(phase, { maxLength: 8 }), (seed, phases) => {
        const random = seededRandom(seed);
        const queue = new PriorityQueue();
        const model = [];
        let [id, now] = [0, 0];
        for (const { shape, steps, addShare } of phases) {
          for (let step = 0; step < steps; step++) {
            if (random() < addShare) {
              const priority = shapes[shape](random, step, now);
              queue.enqueue(id, priority);
              enqueueSorted(model, { id: id++, priority });
            } else {
              const next = model.shift();
              const [priority, value] = [queue.peekPriority(), queue.tryDequeue()];
              if (!Object.is(priority, next?.priority) || value !== next?.id) {
                expect({ id: value, priority }).toEqual(next);
              }
              if (Number.isFinite(priority)) now = priority;
            }
          }
          expect(queue.size).toBe(model.length);
          if (random() < 0.5) expect(queue.toArray()[0]).toBe(model[0]?.id);
          expect(queue.toSortedArray().join()).toBe(model.map((entry) => entry.id).join());
        }
        expect([...queue.drain()].join()).toBe(model.map((entry) => entry.id).join());
      }),
      { numRuns: 400 },
    );
  });

  test.each(Object.keys(shapes))('sorts 30,000 %s priorities stably', (shape) => {
    const random = seededRandom(5);
    const priorities = Array.from({ length: 30_000 }, (_, step) => shapes[shape](random, step, 0));
    const queue = new PriorityQueue();
    priorities.forEach((priority, id) => queue.enqueue(id, priority));
    const expected = [...priorities.keys()].sort((a, b) => priorities[a] - priorities[b]);
    expect([...queue.drain()].join()).toBe(expected.join());
  });

  test('keeps ties in order after millions of operations and near 2^53', () => {
    const queue = new PriorityQueue();
    for (let step = 0; step < 2_000_000; step++) {
      queue.enqueue(step, step % 3);
      queue.dequeue();
    }
    for (const value of 'abcd') queue.enqueue(value, 2 ** 53 - 1);
    queue.enqueue('first', 2 ** 53 - 2);
    expect([...queue.drain()]).toEqual(['first', 'a', 'b', 'c', 'd']);
  });

  test('orders zero, negatives, fractions, Infinity and close timestamps', () => {
    const ordered = [-1, 0, 0.1, 1797847200000, 1797847200001, Infinity];
    const queue = new PriorityQueue();
    for (const at of [4, 5, 1, 3, 0, 2]) queue.enqueue(ordered[at], ordered[at]);
    expect([...queue.drain()]).toEqual(ordered);
  });

  test('any value is a value', () => {
    const values = [undefined, null, 0, '', NaN, '__proto__', 1.5];
    const queue = new PriorityQueue();
    values.forEach((value, priority) => queue.enqueue(value, priority));
    expect(values.every((value) => queue.contains(value))).toBe(true);
    expect(queue.contains(1)).toBe(false);
    expect([...queue.drain()]).toEqual(values);
  });

  test('storage shrinks after a drain', () => {
    const random = seededRandom(1);
    const queue = new PriorityQueue();
    const before = usedBytes();
    for (let id = 0; id < 500_000; id++) queue.enqueue(id, random());
    while (queue.size > 1) queue.dequeue();
    expect(usedBytes() - before).toBeLessThan(500_000);
    expect(queue.size).toBe(1);
  });
});

describe('by value', () => {
  test('matches a stable sort', () => {
    const comparator = (a, b) => a.rank - b.rank;
    const task = fc.record({ rank: fc.nat(5) });
    fc.assert(
      fc.property(
        fc.array(task),
        fc.array(fc.option(task), { size: 'medium' }),
        (initial, steps) => {
          const queue = new PriorityQueue({ comparator, initial });
          const model = [...initial];
          for (const step of steps) {
            if (step) {
              queue.enqueue(step);
              model.push(step);
            } else {
              expect(queue.tryPeek()).toBe(model.sort(comparator)[0]);
              expect(queue.tryDequeue()).toBe(model.shift());
            }
          }
          model.sort(comparator);
          expect(queue.toSortedArray().map((value) => model.indexOf(value))).toEqual([
            ...model.keys(),
          ]);
        },
      ),
    );
  });

  test('orders numbers and Dates by default, and anything by a comparator', () => {
    const numbers = new PriorityQueue({ initial: [8, 2, 6] });
    numbers.enqueue(4);
    expect([numbers.dequeue(), numbers.peek(), numbers.peekPriority()]).toEqual([2, 4, undefined]);
    const dates = new PriorityQueue({ initial: [new Date(9), new Date(3)] });
    expect(dates.dequeue()).toEqual(new Date(3));
    const longestFirst = new PriorityQueue({ comparator: (a, b) => b.length - a.length });
    for (const word of ['ox', 'heron', 'elk']) longestFirst.enqueue(word);
    expect([...longestFirst.drain()]).toEqual(['heron', 'elk', 'ox']);
  });

  test('a comparator that throws on any call loses nothing', () => {
    const values = [5, 1, 4, 1, 8, 2, 9, 3, 7];
    for (let failAt = 1; failAt < 30; failAt++) {
      let calls = 0;
      const queue = new PriorityQueue({
        comparator: (a, b) => {
          if (++calls === failAt) throw new Error('failed');
          return a - b;
        },
      });
      let failures = 0;
      const retry = (act) => {
        try {
          return act();
        } catch {
          failures++;
          return act();
        }
      };
      for (const value of values) retry(() => queue.enqueue(value));
      expect(values.map(() => retry(() => queue.dequeue()))).toEqual(values.toSorted());
      expect(failures).toBe(calls >= failAt ? 1 : 0);
    }
  });

  test.each(['enqueue', 'dequeue', 'clear'])('a comparator cannot %s', (change) => {
    let interferes = false;
    const comparator = (a, b) => {
      if (interferes) queue[change](0);
      return a - b;
    };
    const queue = new PriorityQueue({ comparator, initial: [4, 2, 3, 1] });
    interferes = true;
    expect(() => queue.enqueue(5)).toThrow('from a comparator');
    expect(() => queue.dequeue()).toThrow('from a comparator');
    interferes = false;
    expect([...queue.drain()]).toEqual([1, 2, 3, 4]);
  });

  test('a comparator may put the largest first and weigh several fields', () => {
    const ticket = (id, severity, day) => ({ id, severity, due: new Date(2030, 0, day) });
    const initial = Object.freeze([ticket('a', 1, 1), ticket('b', 2, 9), ticket('c', 2, 4)]);
    const comparator = (a, b) => b.severity - a.severity || a.due - b.due;
    const queue = new PriorityQueue({ comparator, initial });
    expect([queue.contains(initial[1]), queue.contains({ ...initial[1] })]).toEqual([true, false]);
    expect(queue.toArray()[0].id).toBe('c');
    expect(queue.toSortedArray().map(({ id }) => id)).toEqual(['c', 'b', 'a']);
    queue.clear();
    for (const value of initial) queue.enqueue(value);
    expect(queue.peek().id).toBe('c');
  });
});

describe.each([
  ['priorities', (queue, value) => queue.enqueue(value, 1), undefined],
  ['values', (queue, value) => queue.enqueue(value), { comparator: () => 0 }],
])('ordered by %s', (_mode, add, options) => {
  test('looking changes nothing', () => {
    const queue = new PriorityQueue(options);
    for (const value of 'ab') add(queue, value);
    expect([[...queue], [...queue]].join(' ')).toBe('a,b a,b');
    expect(inspect(queue)).toBe("PriorityQueue(2) [ 'a', 'b' ]");
    queue.clone().clear();
    for (const value of queue) add(queue, value);
    expect([...queue.drain()].join('')).toBe('abab');
  });

  test('an empty queue throws or answers undefined', () => {
    const queue = new PriorityQueue(options);
    add(queue, 'a');
    queue.clear();
    expect(queue.isEmpty()).toBe(true);
    expect(() => queue.dequeue()).toThrow(EmptyStructureError);
    expect(() => queue.dequeue()).toThrow('Cannot dequeue from PriorityQueue: it is empty');
    expect(() => queue.peek()).toThrow(CollectionIsEmptyException);
    expect(queue.tryDequeue()).toBeUndefined();
    expect(queue.tryPeek()).toBeUndefined();
    expect(queue.peekPriority()).toBeUndefined();
  });

  test.each(['dequeue', 'clear'])('%s releases the value', async (remove) => {
    const queue = new PriorityQueue(options);
    const released = await isReleased((value) => {
      add(queue, value);
      add(queue, 'other');
      queue[remove]();
    });
    expect([released, queue.size]).toEqual([true, remove === 'clear' ? 0 : 1]);
  });
});

describe('bad input', () => {
  test('a priority must be a number', () => {
    const queue = new PriorityQueue();
    queue.enqueue('a', 1);
    expect(() => queue.enqueue('b', NaN)).toThrow(
      new RangeError('Cannot enqueue: priority must be a number other than NaN, received NaN'),
    );
    for (const bad of ['1', null, 1n]) expect(() => queue.enqueue('b', bad)).toThrow(TypeError);
    expect(queue.toArray()).toEqual(['a']);
  });

  test('the modes mix only across an empty queue', () => {
    const queue = new PriorityQueue();
    queue.enqueue('a', 1);
    expect(() => queue.enqueue('b')).toThrow(TypeError);
    expect(queue.dequeue()).toBe('a');
    queue.enqueue('c');
    expect(() => queue.enqueue('d', 1)).toThrow(TypeError);
    expect(queue.dequeue()).toBe('c');
    queue.enqueue('e', 1);
    expect(queue.toArray()).toEqual(['e']);
    queue.clear();
    queue.enqueue('f');
    queue.clear();
    queue.enqueue('g', 1);
    expect(queue.toArray()).toEqual(['g']);
    expect(() => new PriorityQueue({ comparator: () => 0 }).enqueue('a', 1)).toThrow(TypeError);
  });

  test('unorderable values and boolean comparators are refused', () => {
    expect(() => new PriorityQueue().enqueue({})).toThrow(TypeError);
    expect(() => new PriorityQueue({ initial: [NaN] })).toThrow(RangeError);
    expect(() => new PriorityQueue((a, b) => a - b)).toThrow('options must be an object');
    const queue = new PriorityQueue({ comparator: (a, b) => a < b, initial: [1] });
    expect(() => queue.enqueue(2)).toThrow('(a, b) => a - b');
    expect(queue.toArray()).toEqual([1]);
  });
});

describe('with a priority function', () => {
  test('it is called once for each value, as that is added', () => {
    const asked = [];
    const jobs = [{ due: 3 }, { due: 1 }, { due: 2 }];
    const priority = (job) => (asked.push(job), job.due);
    const queue = new PriorityQueue({ priority, initial: jobs.slice(0, 2) });
    queue.enqueue(jobs[2]);
    jobs[0].due = 0;
    expect(queue.peekPriority()).toBe(1);
    expect([...queue.clone().drain()]).toEqual([jobs[1], jobs[2], jobs[0]]);
    expect(asked).toEqual(jobs);
  });

  test('one that throws or gives no number leaves the queue as it was', () => {
    const queue = new PriorityQueue({ priority: (job) => job.due, initial: [{ due: 1 }] });
    expect(() => queue.enqueue(null)).toThrow(TypeError);
    expect(() => queue.enqueue({ due: NaN })).toThrow(
      new RangeError('Cannot enqueue: priority must be a number other than NaN, received NaN'),
    );
    expect(() => queue.enqueue({})).toThrow(TypeError);
    expect(() => queue.enqueue({ due: 2 }, 2)).toThrow('takes no other priority');
    expect(queue.entries()).toEqual([[{ due: 1 }, 1]]);
  });

  test('it may change its own queue', () => {
    const queue = new PriorityQueue({
      priority: (value) => {
        if (value === 2) queue.clear();
        if (value === 3) for (let more = 10; more < 3000; more++) queue.enqueue(more);
        return value;
      },
    });
    for (const value of [1, 2, 3]) queue.enqueue(value);
    expect(queue.size).toBe(2992);
    expect(queue.toSortedArray().slice(0, 3)).toEqual([2, 3, 10]);
  });

  test('it must be a function, and excludes a comparator', () => {
    expect(() => new PriorityQueue({ priority: 'due' })).toThrow('priority must be a function');
    expect(() => new PriorityQueue({ priority: Number, comparator: () => 0 })).toThrow(
      'priority excludes a comparator',
    );
  });
});

describe('entries', () => {
  test.each([0, 3, 3000])(
    'pairs %d values with their priorities, in the order of leaving',
    (size) => {
      const pairs = Array.from({ length: size }, (_, id) => [id, [Infinity, 2, -0][id % 3]]);
      const queue = new PriorityQueue();
      for (const [value, priority] of pairs) queue.enqueue(value, priority);
      expect(queue.entries()).toEqual(pairs.toSorted((a, b) => a[1] - b[1] || 0));
      expect(queue.size).toBe(size);
    },
  );

  test('is refused for values that have no priorities', () => {
    expect(() => new PriorityQueue({ initial: [1] }).entries()).toThrow('has no priorities');
  });
});

test('a refused priority says how the queue came to order by value', () => {
  const queue = new PriorityQueue();
  queue.enqueue('lint', undefined);
  expect(() => queue.enqueue('test', 1)).toThrow('its first value came without one');
  const compared = new PriorityQueue({ comparator: () => 0 });
  expect(() => compared.enqueue('test', 1)).toThrow('it was given a comparator');
});

test('dequeue does not compare the value that leaves', () => {
  const random = seededRandom(7);
  const due = new Map<number, number>();
  const queue = new PriorityQueue<number>({
    comparator(a, b) {
      if (!due.has(a) || !due.has(b)) throw new Error('A retired value was compared');
      return due.get(a)! - due.get(b)!;
    },
  });
  for (let job = 0; job < 3000; job++) {
    due.set(job, Math.floor(random() * 50));
    queue.enqueue(job);
    while (queue.size > 0 && random() < 0.47) {
      const next = queue.peek();
      expect(due.get(next)).toBe(Math.min(...due.values()));
      due.delete(next);
      expect(queue.dequeue()).toBe(next);
    }
  }
});

test('initial is read to its end before any of it is compared', () => {
  const scores = new Map<number, number>();
  function* scored() {
    for (const key of [3, 1, 2]) {
      yield key;
      scores.set(key, key);
    }
  }
  const comparator = (a: number, b: number) => scores.get(a)! - scores.get(b)!;
  expect(new PriorityQueue({ comparator, initial: scored() }).toSortedArray()).toEqual([1, 2, 3]);
});

test('a comparator as the second argument throws, and says where it goes', () => {
  for (const first of [[3, 1], { initial: [3, 1] }, undefined]) {
    expect(() => new PriorityQueue(first, (a, b) => b - a)).toThrow(
      'Cannot create PriorityQueue: the comparator goes in the options',
    );
  }
});
