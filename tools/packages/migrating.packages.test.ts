// The differences from other packages that docs/migrating.md names.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';

const load = createRequire(join(inject('fullProject'), 'index.js'));

test('@hardlydifficult/queue: one throwing listener gives its own error, and two an AggregateError', () => {
  const queue = load('@ordkit/bucket-queue').createPriorityQueue();
  const fail = () => JSON.parse('?');
  queue.onEnqueue(fail);
  expect(() => queue.enqueue(1)).toThrow(SyntaxError);
  queue.onEnqueue(fail);
  expect(() => queue.enqueue(2)).toThrow(AggregateError);
});

test('binaryheap-resizable: inserting nothing is no error, and values leave in the same order', () => {
  const heap = load('@ordkit/heap/compat').BinaryHeap(4);
  expect([heap.insert(), heap.insert(1, 2, 3)]).toEqual([0, 3]);
  expect([heap.pull(), heap.pull(), heap.pull()]).toEqual([3, 2, 1]);
});

test('bottleneck: a cost takes one slot, a retry waits in none, and a full queue rejects the new task', async () => {
  const { createTaskQueue, QueueFullError } = load('@ordkit/bucket-queue');
  const queue = createTaskQueue({ concurrency: 1, capacity: 1, rate: { count: 9, interval: 1 } });
  const retry = { attempts: 2, delay: () => 60_000 };
  const retried = queue.run(() => JSON.parse('?'), { cost: 5, retry });
  expect(queue.running).toBe(1);
  await new Promise(setImmediate);
  expect(queue.running).toBe(0);

  await expect(queue.run(() => 1)).rejects.toThrow(QueueFullError);
  queue.clear('stopped');
  await expect(retried).rejects.toBe('stopped');
});

test('p-retry: attempts include the first, a TypeError is retried, and when cannot be async', async () => {
  const { run } = load('@ordkit/bucket-queue').createTaskQueue({ concurrency: Infinity });
  const fail = ({ attempt }) => Promise.reject(new TypeError(`attempt ${attempt}`));
  const retry = { attempts: 4, delay: () => 0 };
  await expect(run(fail, { retry })).rejects.toThrow('attempt 4');
  await expect(run(fail, { retry: { ...retry, when: async () => true } })).rejects.toThrow('async');
});

test('lru-cache: the order of clear, the end of a ttl, and the need for a bound', () => {
  const { LRUCache } = load('@ordkit/lru-cache');
  let time = 0;
  const left = [];
  const onEvict = (key) => left.push(key);
  const cache = new LRUCache({ capacity: 9, idleTtl: 100, now: () => time, onEvict });
  cache.put('old', 1).put('new', 1).clear();
  expect(left).toEqual(['new', 'old']);

  cache.put('key', 1, 5);
  time = 4;
  expect(cache.get('key')).toBe(1);
  time = 5;
  expect(cache.get('key')).toBeUndefined();
  expect(() => new LRUCache({ ttl: 5 })).toThrow('capacity must be');
});

test('dependency-graph: entry nodes, leaves and cycles', () => {
  const { ancestors, findCycle, Graph, sinks, sources } = load('@ordkit/graph');
  const graph = new Graph().addDependency('app', 'lib').addDependency('lib', 'core');
  expect([sinks(graph), sources(graph)]).toEqual([['app'], ['core']]);

  graph.addDependency('core', 'app');
  expect(ancestors(graph, 'app')).toEqual(['lib', 'core']);
  expect(findCycle(graph).join(' ')).toMatch(/core lib/);
});
