import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createClient } from 'redis';
import { afterEach, expect, inject, test, vi } from 'vitest';
import { reactive } from 'vue';
import { PACKAGES } from '../workspace.js';

const load = createRequire(join(inject('fullProject'), 'index.js'));
const ordkit = Object.assign(
  {},
  ...PACKAGES.map(({ name }) => load(name)),
  load('@ordkit/rank-tracker/redis'),
);
const { Heapster } = load('@ordkit/heap/compat');

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
afterEach(() => warn.mockClear());

const one = () => 1;
const { signal } = new AbortController();
const graph = ordkit.Graph.from([['a', 'b']]);
const creating =
  (name, needed = {}) =>
  (options) =>
    new ordkit[name]({ ...needed, ...options });
const tasks = (options) => ordkit.createTaskQueue({ concurrency: 1, ...options });
const openBoard = (options) =>
  new ordkit.RedisLeaderboard(createClient(), { key: 'k', ...options });

test.each([
  ['compare', one, 'comparator', creating('Heap')],
  ['intial', [], 'initial', creating('IndexedHeap')],
  ['indexd', true, 'indexed', (options) => new Heapster(options)],
  ['desc', true, 'descending', (options) => ordkit.by('x', options)],
  ['defualt', '', 'default', (options) => ordkit.by('x', options)],
  ['priorty', one, 'priority', creating('PriorityQueue')],
  ['capacity', 5, 'window', (options) => new ordkit.Deque([], options)],
  ['capacty', 5, 'capacity', ordkit.createPriorityQueue],
  ['singal', signal, 'signal', (options) => ordkit.createPriorityQueue().put(1, 'low', options)],
  ['intervalCap', 5, 'rate', tasks],
  ['timeOut', 5, 'timeout', (options) => tasks().run(one, options)],
  ['TTL', 5, 'ttl', creating('LRUCache', { capacity: 1 })],
  ['dispose', one, 'onEvict', creating('AdaptiveCache', { capacity: 1 })],
  ['idle_ttl', 5, 'idleTtl', (options) => ordkit.memoize(one, { capacity: 1, ...options })],
  ['resolver', one, 'key', (options) => ordkit.memoize(one, { capacity: 1, ...options })],
  [
    'forceRefresh',
    true,
    'refresh',
    (options) => new ordkit.LRUCache({ capacity: 1 }).getOrLoad(1, one, options),
  ],
  ['undirected', true, 'directed', creating('Graph')],
  ['nodes', [], 'vertices', (options) => ordkit.Graph.from([], options)],
  ['lable', one, 'label', (options) => ordkit.toDot(graph, options)],
  ['heuristics', one, 'heuristic', (options) => ordkit.shortestPath(graph, 'a', 'b', options)],
  ['wieght', one, 'weight', (options) => ordkit.shortestPaths(graph, 'a', options)],
  ['wieght', one, 'weight', (options) => ordkit.bellmanFord(graph, 'a', options)],
  ['concurency', 2, 'concurrency', (options) => ordkit.runTasks(graph, one, options)],
  [
    'dependsOn',
    [],
    'after',
    (options) =>
      ordkit.runTasks(graph, (vertex, { addTask }) => vertex === 'a' && addTask('c', options)),
  ],
  ['onprogress', one, 'onProgress', (options) => ordkit.prepareRoutes(graph, options)],
  ['comparitor', one, 'comparator', creating('SortedList')],
  ['cmp', one, 'comparator', creating('SortedMap')],
  ['reversed', true, 'reverse', (options) => new ordkit.SortedList().range(1, 2, options)],
  ['ascending', true, 'order', creating('Leaderboard')],
  ['oder', 'ascending', 'order', openBoard],
  ['windowSize', 5, 'window', creating('RunningQuantile')],
  ['relativeAccuracy', 0.1, 'accuracy', creating('QuantileSketch')],
])('%s: %o gets one warning that names %s', async (wrong, value, right, call) => {
  await call({
    name: 'jobs',
    id: 7,
    debug: true,
    height: one,
    tier: 'gold',
    level: 'info',
    desc: 'A description',
  });
  expect(warn).not.toHaveBeenCalled();
  await call({ [wrong]: value });
  await call({ [wrong]: value });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(`"${wrong}" is ignored.*"${right}"`)]]);
});

test.each([
  ['max', 5, 'capacity', creating('LRUCache')],
  ['level', 5, 'levels', creating('BucketQueue')],
  ['concurency', 5, 'concurrency', ordkit.createTaskQueue],
  ['limit', 5, 'count', (rate) => tasks({ rate })],
  ['durations', one, 'duration', (options) => ordkit.criticalPath(graph, options)],
])('%s: %o is pointed out before the call fails for want of %s', (wrong, value, right, call) => {
  expect(() => call({ [wrong]: value })).toThrow(right);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(`"${wrong}" is ignored.*"${right}"`)]]);
});

test('Vue leaves a RedisLeaderboard alone', () => {
  const board = openBoard();
  expect(reactive({ board }).board).toBe(board);
});
