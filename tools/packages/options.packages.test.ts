// Nothing that a caller passes is ignored. The names of the options come from the published types.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createClient } from 'redis';
import ts from 'typescript';
import { describe, expect, inject, test } from 'vitest';
import { reactive } from 'vue';
import { ENTRY_POINTS } from '../workspace.js';

const load = createRequire(join(inject('fullProject'), 'index.js'));
const entries = ENTRY_POINTS.map(({ specifier }) => specifier).filter(
  (name) => !/compat/.test(name),
);
const ordkit = Object.assign({}, ...entries.map((name) => load(name)));

/** The properties of each exported interface, by its name. */
function readInterfaces(): Map<string, string[]> {
  const files = entries.map((name) => load.resolve(name).replace(/\.cjs$/, '.d.ts'));
  const program = ts.createProgram(files, { strict: true, types: [] });
  const checker = program.getTypeChecker();
  const interfaces = new Map<string, string[]>();
  for (const file of files) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    for (const symbol of checker.getExportsOfModule(module)) {
      const properties = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
      interfaces.set(
        symbol.name,
        properties.map(({ name }) => name),
      );
    }
  }
  return interfaces;
}
const INTERFACES = readInterfaces();

const one = () => 1;
const graph = ordkit.Graph.from([['a', 'b']]);
const saved = ordkit.saveRoutes(await ordkit.prepareRoutes(graph));
const creating =
  (name, needed = {}) =>
  (options) =>
    new ordkit[name]({ ...needed, ...options });
const tasks = (options) => ordkit.createTaskQueue({ concurrency: 1, ...options });
const cache = () => new ordkit.LRUCache({ capacity: 1 });
const openBoard = (options) =>
  new ordkit.RedisLeaderboard(createClient(), { key: 'k', ...options });
const addTask = (options) =>
  ordkit
    .runTasks(graph, (vertex, context) => vertex === 'a' && context.addTask('c', options))
    .catch((error) => Promise.reject(error.errors[0]));

/** Each call works with `{}`. The last column lists the options that take any value. */
const CALLS: [type: string, call: (options: object) => unknown, anything?: string[]][] = [
  ['HeapOptions', creating('Heap')],
  ['HeapOptions', creating('IndexedHeap')],
  ['ByOptions', (options) => ordkit.by('x', options)],
  ['PriorityQueueOptions', creating('PriorityQueue')],
  ['DequeOptions', (options) => new ordkit.Deque([], options)],
  ['BucketQueueOptions', creating('BucketQueue', { levels: 1 })],
  ['LevelQueueOptions', ordkit.createLevelQueue],
  ['WaitOptions', (options) => ordkit.createLevelQueue().put(1, 'low', options)],
  [
    'WaitOptions',
    (options) => {
      const queue = ordkit.createLevelQueue();
      queue.enqueue(1);
      return queue.take(options);
    },
  ],
  ['TaskQueueOptions', tasks],
  ['KeyLimits', (perKey) => tasks({ perKey })],
  ['RateLimit', (rate) => tasks({ rate: { count: 1, interval: 1, ...rate } })],
  ['RateLimit', (rate) => tasks({ perKey: { rate: { count: 1, interval: 1, ...rate } } })],
  ['RetryOptions', (retry) => tasks({ retry: { attempts: 1, ...retry } })],
  ['RetryOptions', (retry) => tasks({}).run(one, { retry: { attempts: 1, ...retry } })],
  ['RunOptions', (options) => tasks({}).run(one, options), ['key']],
  ['RunOptions', (options) => tasks({}).map([1], one, options), ['key']],
  ['RedisLimitsOptions', (options) => ordkit.redisLimits(createClient(), { key: 'k', ...options })],
  ['CacheOptions', creating('LRUCache', { capacity: 1 })],
  ['CacheOptions', creating('AdaptiveCache', { capacity: 1 })],
  ['LRUMapOptions', creating('LRUMap', { capacity: 1 })],
  ['MemoizeOptions', (options) => ordkit.memoize(one, { capacity: 1, ...options })],
  ['EntryOptions', (options) => cache().put(1, 1, options)],
  ['LoadOptions', (options) => cache().getOrLoad(1, one, options)],
  ['LoadOptions', (options) => cache().put(1, 1).getOrLoad(1, one, options)],
  ['LoadOptions', (options) => cache().getOrLoadMany([1], () => [], options)],
  ['BatchOptions', (options) => cache().batched(one, options)],
  ['GraphOptions', creating('Graph')],
  ['GraphFromOptions', (options) => ordkit.Graph.from([], options)],
  ['DiagramOptions', (options) => ordkit.toDot(graph, options)],
  ['DiagramOptions', (options) => ordkit.toMermaid(graph, options)],
  ['ShortestPathOptions', (options) => ordkit.shortestPath(graph, 'a', 'b', options)],
  ['WeightOptions', (options) => ordkit.shortestPaths(graph, 'a', options)],
  ['WeightOptions', (options) => ordkit.bellmanFord(graph, 'a', options)],
  ['WeightOptions', (options) => ordkit.loadRoutes(graph, saved, options)],
  ['PrepareRoutesOptions', (options) => ordkit.prepareRoutes(graph, options)],
  ['CriticalPathOptions', (options) => ordkit.criticalPath(graph, { duration: one, ...options })],
  [
    'FindPathOptions',
    (options) => ordkit.findPath({ start: 0, goal: 0, neighbors: one, ...options }),
    ['start', 'goal'],
  ],
  ['GridOptions', creating('Grid', { width: 1, height: 1 })],
  [
    'GridPathOptions',
    (options) => new ordkit.Grid({ width: 1, height: 1 }).findPath([0, 0], [0, 0], options),
  ],
  ['RunTasksOptions', (options) => ordkit.runTasks(graph, one, options)],
  ['AddTaskOptions', addTask],
  ['SortedListOptions', creating('SortedList')],
  ['SortedMapOptions', creating('SortedMap')],
  ['RangeOptions', (options) => new ordkit.SortedList().range(1, 2, options)],
  ['RangeOptions', (options) => new ordkit.SortedMap().deleteRange(1, 2, options)],
  ['LeaderboardOptions', creating('Leaderboard')],
  ['RedisLeaderboardOptions', openBoard],
  ['RunningQuantileOptions', creating('RunningQuantile')],
  ['QuantileSketchOptions', creating('QuantileSketch')],
  ['RollingSketchOptions', creating('RollingSketch', { window: 1000 })],
];

const errorOf = async (call, options) => {
  try {
    await call(options);
  } catch (error) {
    return error;
  }
};

test('every type of options has a call here', () => {
  const untested = [...INTERFACES.keys()].filter(
    (name) => /Options$/.test(name) && !CALLS.some(([type]) => type === name),
  );
  // It needs a server, so the Redis suite tests it.
  expect(untested).toEqual(['IncrementOptions']);
});

describe.each(CALLS.map(([type, call, anything = []]) => ({ type, call, anything })))(
  '$type, call %$',
  ({ type, call, anything }) => {
    const names = INTERFACES.get(type);

    test('an unknown option gets a TypeError that lists the valid ones', async () => {
      expect(await errorOf(call, {})).toBeUndefined();
      const error = await errorOf(call, { maxAge: 1 });
      expect(error).toBeInstanceOf(TypeError);
      const [, listed] = /may only have (.*), received "maxAge"/.exec(error.message);
      expect(listed.split(', ').sort()).toEqual(names.toSorted());
    });

    test('a value of the wrong type gets a TypeError', async () => {
      for (const name of names.filter((name) => !anything.includes(name))) {
        for (const wrong of [null, Symbol('wrong')]) {
          const error = await errorOf(call, { [name]: wrong });
          expect(String(error), name).toMatch(/^TypeError: Cannot .+, received /);
        }
      }
    });
  },
);

const fresh = (name, ...args) => new ordkit[name](...args);

test.each([
  ['Deque', 'push', /pushAll/],
  ['Deque', 'unshift', /splice/],
  ['Heap', 'push', /pushAll/],
  ['IndexedHeap', 'push', /pushAll/],
  ['MinHeap', 'push', /one number at a time/],
  ['MaxHeap', 'push', /one number at a time/],
  ['DoublyLinkedList', 'append', /one value/],
  ['DoublyLinkedList', 'prepend', /one value/],
  ['IndexList', 'append', /one slot/],
  ['IndexList', 'prepend', /one slot/],
  ['PriorityQueue', 'enqueue', /one value/],
  ['SortedList', 'add', /addAll/],
  ['RunningQuantile', 'add', /one value/],
  ['QuantileSketch', 'add', /one value/],
  ['Graph', 'addVertex', /one vertex/],
])('%s.%s(1, 2, 3) throws and adds nothing', (name, method, advice) => {
  const subject = fresh(name);
  expect(() => subject[method](1, 2, 3)).toThrow(TypeError);
  expect(() => subject[method](1, 2, 3)).toThrow(advice);
  expect(subject.isEmpty()).toBe(true);
});

test.each([
  () => fresh('KeyedPriorityQueue', { comparator: one }),
  () => fresh('SlotHeap', 10),
  () => fresh('IndexList', [1]),
  () => fresh('SORTracker', { order: 'ascending' }),
  () => fresh('MinHeap', 10, one),
  () => fresh('DoublyLinkedList', [], { window: 1 }),
  () => fresh('Deque').splice(0, 0, [1], [2]),
  () => fresh('LRUMap', { capacity: 1 }).set('a', 1, 1000),
  () => fresh('Leaderboard').increment('ada', 1, { id: 'match' }),
  () => cache().replace('a', 1, { ttl: 1 }),
  () => cache().getOrInsertComputed('a', one, { ttl: 1 }),
  () => ordkit.createLevelQueue().enqueue(1, 'low', { signal: AbortSignal.abort() }),
])('an argument that would be dropped throws: %s', (call) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(/^Cannot .+, received /);
});

test('Vue leaves a RedisLeaderboard alone', () => {
  const board = openBoard({});
  expect(reactive({ board }).board).toBe(board);
});
