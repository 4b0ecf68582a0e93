// What every exported collection must do inside an application. A new one needs only a row.
import { expect as chaiExpect } from 'chai-4';
import { freeze, produce } from 'immer';
import { autorun, observable } from 'mobx';
import { deepStrictEqual } from 'node:assert';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { describe, expect, inject, test } from 'vitest';
import { diff } from 'vitest-3-utils/diff';
import { inspect as vitest3Inspect } from 'vitest-3-utils';
import { reactive, ref } from 'vue';
import { PACKAGES } from '../workspace.js';

const load = createRequire(join(inject('fullProject'), 'index.js'));
const exported = PACKAGES.flatMap(({ entryPoints }) =>
  entryPoints.flatMap(({ specifier }) => Object.values(load(specifier))),
);
const compat = load('@ordkit/heap/compat');
const ordkit = Object.assign({}, ...PACKAGES.map(({ name }) => load(name)));

const calling = (method) => (subject, n) => subject[method](n);
const withKey = (method) => (subject, n) => subject[method](`k${n}`, n);
const ranked = [
  { name: 'k2', score: 2, rank: 1 },
  { name: 'k1', score: 1, rank: 2 },
];
const pairs = [
  ['k1', 1],
  ['k2', 2],
];
const item = (data, id) => ({ data, priority: 'medium', enqueuedAt: 0, id });
const fromPairs = (method) => (json, empty) => {
  for (const [key, value] of json) empty[method](key, value);
  return empty;
};
const fromValues = (method) => (json, empty) => {
  for (const value of json) empty[method](value);
  return empty;
};

/**
 * `make` is called with `args`, and `add` with 2 and then 1. That gives `json`, from which `back`
 * restores it. `adder` is the method that a subclass overrides, and `filled` its constructor's arguments.
 */
const ROWS = [
  { make: ordkit.Deque, adder: 'push', json: [2, 1], filled: [[2, 1], { window: 1 }] },
  { make: ordkit.DoublyLinkedList, adder: 'append', json: [2, 1], filled: [[2, 1]] },
  { make: ordkit.IndexList, adder: 'append', json: [2, 1] },
  { make: ordkit.Heap, adder: 'push', json: [1, 2], filled: [{ initial: [2, 1] }] },
  { make: ordkit.IndexedHeap, adder: 'push', json: [1, 2], filled: [{ initial: [2, 1] }] },
  { make: ordkit.MinHeap, adder: 'push', json: [1, 2] },
  { make: ordkit.MaxHeap, adder: 'push', json: [2, 1] },
  {
    make: ordkit.SlotHeap,
    adder: 'set',
    add: (heap, n) => heap.set(n, n / 2),
    json: [
      [1, 0.5],
      [2, 1],
    ],
    back: fromPairs('set'),
  },
  { make: compat.Heapster, adder: 'push', json: [2, 1], filled: [[2, 1]] },
  {
    make: compat.BinaryHeap,
    name: 'BinaryHeap',
    args: [4],
    adder: 'insert',
    json: [2, 1],
    filled: [[2, 1]],
  },
  { make: compat.PriorityQueue, note: 'compat', adder: 'push', json: [1, 2] },
  {
    make: ordkit.PriorityQueue,
    note: 'by value',
    adder: 'enqueue',
    json: [1, 2],
    filled: [{ initial: [2, 1] }],
  },
  {
    make: ordkit.PriorityQueue,
    adder: 'enqueue',
    add: withKey('enqueue'),
    json: pairs,
    back: fromPairs('enqueue'),
  },
  {
    make: ordkit.KeyedPriorityQueue,
    adder: 'set',
    add: withKey('set'),
    json: pairs,
    back: fromPairs('set'),
  },
  {
    make: ordkit.BucketQueue,
    args: [{ levels: 9 }],
    adder: 'enqueue',
    add: withKey('enqueue'),
    json: pairs,
    back: fromPairs('enqueue'),
  },
  ...[ordkit.createPriorityQueue, ordkit.createLevelQueue].map((make) => ({
    make,
    name: 'LevelQueue',
    note: make === ordkit.createLevelQueue ? 'from createLevelQueue' : 'of levels',
    args: [{ now: () => 0 }],
    add: calling('enqueue'),
    json: [item(2, 'q_1'), item(1, 'q_2')],
    back: (json, empty) =>
      fromPairs('enqueue')(
        json.map(({ data, priority }) => [data, priority]),
        empty,
      ),
  })),
  {
    make: ordkit.createTaskQueue,
    name: 'TaskQueue',
    args: [{ concurrency: 1 }],
    add: (queue) => queue.run(() => new Promise(() => {})),
    json: { size: 1, running: 1 },
    back: null,
  },
  ...[ordkit.LRUCache, ordkit.AdaptiveCache].map((make) => ({
    make,
    args: [{ capacity: 9 }],
    adder: 'put',
    add: withKey('put'),
    json: { size: 2, capacity: 9 },
    back: null,
  })),
  {
    make: ordkit.LRUMap,
    args: [{ capacity: 9 }],
    adder: 'set',
    add: withKey('set'),
    json: { size: 2, capacity: 9 },
    back: null,
  },
  {
    make: ordkit.Graph,
    adder: 'addVertex',
    json: { version: 1, directed: true, vertices: [2, 1], edges: [] },
    back: ordkit.Graph.fromJSON,
  },
  { make: ordkit.SortedList, adder: 'add', json: [1, 2], filled: [{ initial: [2, 1] }] },
  {
    make: ordkit.SortedMap,
    adder: 'set',
    add: withKey('set'),
    json: pairs,
    back: fromPairs('set'),
    filled: [{ initial: pairs }],
  },
  {
    make: ordkit.Leaderboard,
    adder: 'set',
    add: withKey('set'),
    json: ranked,
    back: (json, empty) => {
      empty.setAll(json);
      return empty;
    },
  },
  {
    make: ordkit.SORTracker,
    adder: 'add',
    add: withKey('add'),
    json: ranked,
    back: (json, empty) =>
      fromPairs('add')(
        json.map(({ name, score }) => [name, score]),
        empty,
      ),
  },
  { make: ordkit.RunningQuantile, adder: 'add', json: [1, 2] },
  {
    make: ordkit.RunningQuantile,
    note: 'window',
    args: [{ window: 3 }],
    adder: 'add',
    json: [2, 1],
  },
  {
    make: ordkit.QuantileSketch,
    adder: 'add',
    json: expect.objectContaining({ version: 1, min: 1, max: 2, sum: 3 }),
    back: ordkit.QuantileSketch.fromJSON,
  },
  {
    make: ordkit.RollingSketch,
    args: [{ window: 3_600_000 }],
    adder: 'add',
    json: expect.objectContaining({ version: 1, min: 1, max: 2, sum: 3 }),
    back: ordkit.QuantileSketch.fromJSON,
  },
].map((row) => ({
  name: row.make.name,
  note: '',
  args: [],
  add: calling(row.adder),
  back: fromValues(row.adder),
  ...row,
}));

const jsonOf = (value) => JSON.parse(JSON.stringify(value));

function failureOf(assertion) {
  try {
    assertion();
  } catch (error) {
    return error;
  }
  throw new Error('The assertion held');
}

function freezeAll(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) freezeAll(value[key]);
  return value;
}

const STORES = {
  Immer: (value) => produce({}, (draft) => void (draft.value = value)).value,
  "Immer's deep freeze": (value) => freeze({ value }, true).value,
  "Vue's ref": (value) => ref(value).value,
  "Vue's reactive": (value) => reactive({ list: [value] }).list[0],
  MobX: (value) => observable({ value }).value,
  'a deep freeze that spares no class': freezeAll,
};

test('every exported class and factory has a row', () => {
  const isCollection = (value) =>
    typeof value === 'function' &&
    (/^create.*Queue$/.test(value.name) ||
      'clear' in (value.prototype ?? {}) ||
      'toArray' in (value.prototype ?? {}));
  const rowless = exported.filter(
    (value) => isCollection(value) && !ROWS.some(({ make }) => make === value),
  );
  // Its contents are on a server. `options.packages.test.ts` opens one.
  expect(rowless.map(({ name }) => name)).toEqual(['RedisLeaderboard']);
});

describe.each(ROWS)('$name $note', ({ make, name, args, add, adder, json, back, filled }) => {
  const empty = () => (adder ? new make(...args) : make(...args));
  const fill = (subject = empty(), numbers = [2, 1]) => {
    for (const n of numbers) add(subject, n);
    return subject;
  };
  const other = () => fill(empty(), [2, 1, 7]);

  test('gives plain JSON, and is left as it was', () => {
    const subject = fill();
    expect(jsonOf(subject)).toEqual(json);
    expect(subject.toJSON()).toStrictEqual(jsonOf(subject));
  });

  test.runIf(back)('comes back from its JSON', () => {
    expect(jsonOf(back(jsonOf(fill()), empty()))).toEqual(json);
  });

  test('prints its name for Node, Chai 4 and Vitest 3', () => {
    const printed = new RegExp(`^${name}[( ]`);
    expect(inspect(fill())).toMatch(printed);
    expect(vitest3Inspect(fill())).toMatch(printed);
    const { message } = failureOf(() => chaiExpect(fill()).to.equal(null));
    expect(message).toMatch(new RegExp(`^expected ${name}[( ].* to equal null$`, 's'));
  });

  test('shows its data in a diff and a snapshot', () => {
    expect(diff(fill(), other())).toBe(diff(fill().toJSON(), other().toJSON()));
    expect(failureOf(() => expect(fill()).toBe(other())).name).toBe('AssertionError');
    expect(fill()).toMatchSnapshot();
  });

  test('deepStrictEqual and Chai tell other contents apart', () => {
    expect(() => deepStrictEqual(fill(), other())).toThrow();
    expect(() => chaiExpect(fill()).to.deep.equal(other())).toThrow();
  });

  test.runIf(adder)('deepStrictEqual and Chai find equal contents equal, also when frozen', () => {
    deepStrictEqual(fill(), fill());
    deepStrictEqual(freezeAll(fill()), fill());
    chaiExpect(fill()).to.deep.equal(fill());
  });

  test('is named in an error message, which does not read it', () => {
    const { message } = failureOf(() => new ordkit.MinHeap().push(fill()));
    const isIterable = Symbol.iterator in empty();
    expect(message).toContain(
      `received ${isIterable ? `[${name}]` : JSON.stringify(fill()).slice(0, 80)}`,
    );
  });

  test.each(Object.keys(STORES))('works after %s', (store) => {
    const subject = fill(empty(), [2]);
    expect(STORES[store](subject)).toBe(subject);
    add(subject, 1);
    expect(jsonOf(subject)).toEqual(json);
  });

  test('can be changed inside an Immer recipe and read by a MobX reaction', () => {
    const state = produce({ subject: fill(empty(), [2]) }, (draft) => void add(draft.subject, 1));
    const store = observable(state);
    const seen = [];
    autorun(() => seen.push(jsonOf(store.subject)))();
    expect(seen).toEqual([json]);
  });

  test.runIf(adder)('takes a subclass with a private field and its own way to add', () => {
    class Counting extends make {
      #calls = 0;
      get calls() {
        return this.#calls;
      }
      [adder](...values) {
        this.#calls++;
        return super[adder](...values);
      }
    }
    const counting = fill(new Counting(...args));
    expect([counting.calls, jsonOf(counting)]).toEqual([2, json]);
    const start = filled ?? args;
    expect(jsonOf(new Counting(...start))).toEqual(jsonOf(new make(...start)));
  });
});

describe.each(Object.keys(STORES))('after %s', (store) => {
  const keep = STORES[store];

  test('the nodes of a long list work', () => {
    const list = new ordkit.DoublyLinkedList(new Array(50_000).keys());
    const [first, second, last] = [list.firstNode, list.firstNode.next, list.lastNode].map(keep);
    expect(second).toBe(first.next);
    list.moveToFront(last);
    expect([list.removeFirst(), list.removeNode(second), list.removeFirst()]).toEqual([
      49_999,
      true,
      0,
    ]);
    expect([list.size, list.toArray().length, list.firstNode.value]).toEqual([49_997, 49_997, 2]);
  });

  test('an iterator, a path tree and prepared routes work', async () => {
    const iterator = keep(new ordkit.SortedList({ initial: [2, 1] }).range());
    expect([...iterator]).toEqual([1, 2]);
    const graph = ordkit.Graph.from([['a', 'b', 3]]);
    expect(keep(ordkit.shortestPaths(graph, 'a')).distanceTo('b')).toBe(3);
    expect(keep(await ordkit.prepareRoutes(graph)).distance('a', 'b')).toBe(3);
  });

  test("a task's context gives its signal", async () => {
    const isAborted = (context) => keep(context).signal.aborted;
    expect(await ordkit.createTaskQueue({ concurrency: 1 }).run(isAborted)).toBe(false);
    const graph = new ordkit.Graph().addVertex('a');
    expect((await ordkit.runTasks(graph, (_, context) => isAborted(context))).get('a')).toBe(false);
  });
});

test('the default order of the other build is known for what it is', async () => {
  const esm = await import(load.resolve('@ordkit/heap').replace(/cjs$/, 'js'));
  expect(esm.ascending).not.toBe(ordkit.ascending);
  for (const comparator of [esm.ascending, esm.descending, ordkit.descending]) {
    const list = new ordkit.SortedList({ comparator, initial: [1, 2] });
    const map = new ordkit.SortedMap({ comparator, initial: [[1, 'one']] });
    expect([list.has('a'), list.has(2), map.has('a'), map.get(1)]).toEqual([
      false,
      true,
      false,
      'one',
    ]);
    expect(list.toArray()).toEqual([1, 2].sort(comparator));
  }
});

test('a node shows its value alone', () => {
  const node = new ordkit.DoublyLinkedList([1, 2, 3]).firstNode.next;
  expect(JSON.stringify(node)).toBe('{"value":2}');
  expect(inspect(node)).toMatch(/{ value: 2 }$/);
});

test('a collection that holds itself prints under Chai 4', () => {
  const deque = new ordkit.Deque();
  deque.push(deque);
  expect(() => chaiExpect(deque).to.equal(null)).toThrow(
    'expected Deque(1) [ [Deque] ] to equal null',
  );
});

test('vertices that share their parts are described without being spelt out', async () => {
  const graph = new ordkit.Graph();
  let layer = [];
  for (let depth = 0; depth < 60; depth++) {
    layer = ['a', 'b'].map((side) => ({ name: side + depth, deps: layer }));
    for (const vertex of layer) for (const below of vertex.deps) graph.addEdge(below, vertex);
  }
  expect(ordkit.toDot(graph)).toContain('a59');
  const failing = ordkit.runTasks(
    graph,
    ({ name }) => name === 'a59' && Promise.reject(new Error('no')),
  );
  await expect(failing).rejects.toThrow(/{"name":"a59".*\.\.\. failed with "no"/);
});

const fresh = (name, ...args) => new ordkit[name](...args);
const after = (subject, method, ...calls) => {
  for (const args of calls) subject[method](...args);
  return subject;
};

test.each([
  (n) => after(fresh('PriorityQueue'), 'enqueue', ['a', n]),
  (n) => fresh('KeyedPriorityQueue').set('a', n),
  (n) => fresh('SlotHeap').set(0, n),
  (n) => after(fresh('BucketQueue', { levels: 3 }), 'enqueue', ['a', n]),
  (n) => fresh('Graph').addEdge('a', 'b', n),
  (n) => fresh('Graph').addEdge(new Date(0), 'b', 1, n),
  (n) => fresh('LRUCache', { capacity: 1 }).put('a', n),
])('deepStrictEqual sees what a loop does not yield: %s', (make) => {
  deepStrictEqual(make(1), make(1));
  expect(() => deepStrictEqual(make(1), make(2))).toThrow();
});

test.each(['Heap', 'MaxHeap'])('the layout of a %s does not make it unequal', (name) => {
  const [first, second] = [
    [[1], [2], [3], [4], [5]],
    [[5], [4], [3], [2], [1]],
  ].map((calls) => after(fresh(name), 'push', ...calls));
  expect(first.toArray()).not.toEqual(second.toArray());
  deepStrictEqual(first, second);
});

describe('infinite numbers come back from JSON', () => {
  const NUMBERS = [0, Infinity, -Infinity];
  const addNumber = (method) => (subject, number) => subject[method](Number(number));
  const addPair =
    (method) =>
    (subject, [key, number]) =>
      subject[method](key, Number(number));
  const slots = NUMBERS.map((number, at) => [at, number]);
  const scores = NUMBERS.map((score) => ({ name: `${score}`, score }));

  test.each([
    ['Heap', NUMBERS, addNumber('push')],
    ['MinHeap', NUMBERS, addNumber('push')],
    ['SortedList', NUMBERS, addNumber('add')],
    ['RunningQuantile', NUMBERS, addNumber('add')],
    ['PriorityQueue', NUMBERS, addNumber('enqueue')],
    ['PriorityQueue', slots, addPair('enqueue')],
    ['KeyedPriorityQueue', slots, addPair('set')],
    ['SlotHeap', slots, addPair('set')],
    [
      'SortedMap',
      NUMBERS.map((key) => [key, 'v']),
      (map, [key, value]) => map.set(Number(key), value),
    ],
    ['Leaderboard', scores, (board, entry) => board.setAll([entry])],
    ['SORTracker', scores, (tracker, { name, score }) => tracker.add(name, Number(score))],
  ])('in a %s', (name, contents, add) => {
    const [subject, copy] = [fresh(name), fresh(name)];
    for (const element of contents) add(subject, element);
    expect(JSON.stringify(subject)).not.toContain('null');
    for (const element of jsonOf(subject)) add(copy, element);
    expect(copy.size).toBe(3);
    deepStrictEqual(copy, subject);
  });
});
