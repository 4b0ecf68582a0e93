// A program written against release 1, with stand-ins of its own for the published interfaces, as a
// test or a wrapper has them. It throws if a result differs from the release's.
import { createPriorityQueue, type PriorityQueue as Levels } from '@ordkit/bucket-queue';
import { Graph, runTasks, type IGraph, type ShortestPaths, type TaskContext } from '@ordkit/graph';
import {
  AdaptiveCache,
  LRUCache,
  type CacheStats,
  type Loader,
  type LoadOptions,
  type Memoized,
} from '@ordkit/lru-cache';
import { PriorityQueue } from '@ordkit/priority-queue';
import { deepStrictEqual } from 'node:assert';

const jobs = createPriorityQueue<string>();
const levels: Levels<string> = {
  size: 0,
  isEmpty: true,
  isClosed: false,
  enqueue: jobs.enqueue,
  dequeue: jobs.dequeue,
  peek: jobs.peek,
  get: jobs.get,
  remove: jobs.remove,
  updatePriority: jobs.updatePriority,
  moveBefore: jobs.moveBefore,
  moveToEnd: jobs.moveToEnd,
  onEnqueue: jobs.onEnqueue,
  take: jobs.take,
  close: jobs.close,
  clear: jobs.clear,
  toArray: jobs.toArray,
  drain: jobs.drain,
  [Symbol.iterator]: () => jobs[Symbol.iterator](),
  [Symbol.asyncIterator]: () => jobs[Symbol.asyncIterator](),
};
levels.enqueue('backup', 'low');
deepStrictEqual(levels.dequeue()?.data, 'backup');

// A variable takes its type from its first value.
let current = createPriorityQueue<string>();
current.close();
current = levels;
const countOf = (queue = createPriorityQueue<string>()): number => queue.size;
deepStrictEqual(countOf(current), 0);
export const made: ReturnType<typeof createPriorityQueue<string>> = levels;
export let named = createPriorityQueue<string, string>({ levels: ['soon', 'later'] });
named = named as Levels<string, string>;

const inner = new Graph<string>().addEdge('a', 'b');
const frozen: IGraph<string> = {
  directed: true,
  size: 2,
  vertexCount: 2,
  edgeCount: 1,
  isEmpty: () => false,
  hasVertex: (vertex) => inner.hasVertex(vertex),
  hasEdge: (from, to) => inner.hasEdge(from, to),
  getEdgeWeight: (from, to) => inner.getEdgeWeight(from, to),
  addVertex: () => frozen,
  addEdge: () => frozen,
  addDependency: () => frozen,
  removeVertex: () => false,
  removeEdge: () => false,
  clear: () => {},
  clone: () => frozen,
  vertices: () => inner.vertices(),
  edges: () => inner.edges(),
  successors: (vertex) => inner.successors(vertex),
  predecessors: (vertex) => inner.predecessors(vertex),
  toArray: () => inner.toArray(),
  toJSON: () => ({ version: 1, directed: true, vertices: ['a', 'b'], edges: [[0, 1, 1]] }),
  [Symbol.iterator]: () => inner[Symbol.iterator](),
};
deepStrictEqual(frozen.toJSON(), inner.toJSON());

const { signal } = new AbortController();
const measure: Loader<string, number> = (key) => key.length;
deepStrictEqual(measure('abc', { signal }), 3);

const stats: CacheStats = { hits: 0, misses: 0, evictions: 0 };
deepStrictEqual(new LRUCache({ capacity: 1 }).stats, stats);

export const context: TaskContext<string, number> = { results: new Map(), signal };
export const nowhere: ShortestPaths<string> = {
  distanceTo: () => Infinity,
  pathTo: () => undefined,
};
export const uncached: Memoized<[string], number> = Object.assign((key: string) => key.length, {
  cache: new LRUCache<unknown, number>({ capacity: 1 }),
});

// A wrapper takes its types from the function that it wraps.
const task: Parameters<typeof runTasks<string, number>>[1] = (vertex) => vertex.length;
deepStrictEqual(task('ab', context), 2);
deepStrictEqual((await runTasks(inner, task)).get('a'), 1);
const ttlOf = (...call: Parameters<LRUCache<string, number>['getOrLoad']>): number | undefined =>
  call[2]?.ttl;
deepStrictEqual(ttlOf('abc', measure, { ttl: 5 }), 5);

class Undirected<T> extends Graph<T> {
  static override from<T>(edges: Iterable<readonly [T, T, number?]>): Graph<T> {
    return Graph.from(edges, { directed: false });
  }
}
deepStrictEqual(Undirected.from([['a', 'b']]).hasEdge('b', 'a'), true);

deepStrictEqual((await Promise.resolve(inner.edges()).then(Graph.from)).vertices()[0].length, 1);

export let configured = createPriorityQueue<string>(JSON.parse('{}'));
configured = levels;

// Either cache stands in for the other.
export let exact = new LRUCache<string, number>({ capacity: 1 });
export let adaptive = new AdaptiveCache<string, number>({ capacity: 1 });
[exact, adaptive] = [adaptive, exact];

// A loader hands its context on to a loader of another type of value.
const describe: Loader<string, string> = async (key, given) => `${await measure(key, given)} long`;
const descriptions = new LRUCache<string, string>({ capacity: 1 });
deepStrictEqual(await descriptions.getOrLoad('abc', describe), '3 long');

class Patient<K, V> extends LRUCache<K, V> {
  override getOrLoad(key: K, loader: Loader<K, V>, options?: LoadOptions): Promise<V> {
    return super.getOrLoad(key, (same, given) => loader(same, given), { ttl: 60_000, ...options });
  }
}
deepStrictEqual(await new Patient<string, number>({ capacity: 1 }).getOrLoad('ab', measure), 2);

// A new name must not clash with one of another package.
export * from '@ordkit/bucket-queue';
export * from '@ordkit/graph';
export * from '@ordkit/heap';
export * from '@ordkit/lru-cache';

class SkipsCancelled extends PriorityQueue<string> {
  override peek(): string {
    while (super.peek() === 'cancelled') this.dequeue();
    return super.peek();
  }
}
deepStrictEqual(new SkipsCancelled({ initial: ['cancelled', 'live'] }).tryPeek(), 'live');
