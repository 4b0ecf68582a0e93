// A program written against release 2. It makes seeded random calls on what that release added, and
// prints a digest of each structure's results. With the argument "all" it prints the results.
import * as buckets from '@ordkit/bucket-queue';
import * as graphs from '@ordkit/graph';
import * as lists from '@ordkit/linked-list';
import * as caches from '@ordkit/lru-cache';
import * as queues from '@ordkit/priority-queue';
import * as ranks from '@ordkit/rank-tracker';
import { createHash } from 'node:crypto';

type Calls = Record<string, () => unknown>;

let seed = 1;
const below = (limit: number): number => (seed = (seed * 48271) % 0x7fffffff) % limit;
const value = (): number => below(500);
const name = (): string => `n${below(300)}`;
const some = (): number[] => Array.from({ length: below(12) }, value);
/** Calls that give the structure itself have no result to compare. */
const done = (structure: unknown): void => void structure;

/** Makes `steps` calls. Those in `growing` are six times as likely at first, and then the rest are. */
async function tour(title: string, steps: number, growing: Calls, others: Calls): Promise<void> {
  seed = 1;
  const digest = createHash('sha1');
  for (let step = 0; step < steps; step++) {
    const isGrowing = below(7) < 6 === step < steps / 2;
    const calls = Object.entries(isGrowing ? growing : others);
    const [label, call] = calls[below(calls.length)];
    let outcome: string;
    try {
      outcome = JSON.stringify(await call(), (_, part) => (part === Infinity ? 'Infinity' : part));
    } catch (error) {
      outcome = `throws ${(error as Error).name}`;
    }
    digest.update(`${label} ${outcome}\n`);
    if (process.argv[2] === 'all') console.log(title, step, label, outcome);
  }
  console.log(`${digest.digest('hex')} ${title}`);
}

const queue = new queues.PriorityQueue<number>({ priority: (held) => held % 50 });
const keyed = new queues.KeyedPriorityQueue<string>();
await tour(
  'PriorityQueue and KeyedPriorityQueue',
  4000,
  { add: () => done([queue.enqueue(value()), keyed.set(name(), below(50))]) },
  {
    next: () => [queue.peekPriority(), queue.tryDequeue(), keyed.tryDequeue()],
    list: () => below(20) === 0 && [queue.entries(), keyed.entries(), queue, keyed],
  },
);

for (const window of [undefined, 40]) {
  const deque = new lists.Deque<number>([], { window });
  const list = new lists.DoublyLinkedList(some());
  await tour(
    window ? 'Deque with a window' : 'Deque',
    2000,
    { pushAll: () => deque.pushAll(some()), unshift: () => deque.unshift(value()) },
    {
      splice: () => deque.splice(value() - 250, below(30), some()),
      set: () => done(deque.set(below(80) - 40, value())),
      read: () => [deque.indexOf(value()), below(20) === 0 && deque],
      ends: () => [list.tryRemoveFirst(), list.tryRemoveLast(), list],
    },
  );
}

const bounded = buckets.createPriorityQueue<number>({ capacity: 30, now: () => 0 });
const level = (): buckets.Priority => (['high', 'medium', 'low'] as const)[below(3)];
await tour(
  'createPriorityQueue with a capacity',
  1000,
  {
    enqueue: () => bounded.enqueue(value(), level()),
    put: () => done(bounded.put(value(), level())),
  },
  { dequeue: () => [bounded.dequeue(), bounded.sizeOf(level())], list: () => bounded },
);

const tasks = buckets.createTaskQueue({ concurrency: 1 });
const started: number[] = [];
tasks.pause();
await tour(
  'createTaskQueue',
  600,
  {
    run: () => {
      const id = value();
      tasks.run(() => started.push(id), { priority: level() }).catch(done);
      return tasks.size;
    },
  },
  {
    work: async () => {
      tasks.resume();
      await tasks.idle();
      tasks.pause();
      return [started.splice(0), tasks];
    },
    clear: () => tasks.clear(),
  },
);

let now = 0;
const cache = new caches.LRUCache<string, number>({ capacity: 100, ttl: 4000, now: () => now });
await tour(
  'LRUCache',
  4000,
  {
    compute: () => cache.getOrInsertComputed(name(), value),
    load: () => cache.getOrLoad(name(), value, { ttl: (loaded) => 1 + loaded, refresh: !below(4) }),
  },
  {
    wait: () => (now += below(40)),
    replace: () => [cache.replace(name(), value()), cache.remainingTtl(name())],
    expire: () => done(cache.put(name(), value(), -1)),
    // Expired entries may linger until `purge`.
    remove: () => [done(cache.purge()), cache.deleteWhere((held) => held === 7), cache.evict()],
    read: () => [cache.oldest(), below(20) === 0 && cache.entries()],
  },
);

const graph = graphs.Graph.from([], { vertices: Array(60).keys() }) as graphs.Graph<number, string>;
const vertex = (): number => below(60);
const sizesOf = (groups: Iterable<number[]>): number[] =>
  Array.from(groups, (group) => group.length).sort((a, b) => a - b);
const forward = (): graphs.Graph<number> =>
  graphs.Graph.from(graph.edges().filter(([from, to]) => from < to));
await tour(
  'Graph',
  600,
  {
    addEdge: () => done(graph.addEdge(vertex(), vertex(), 1 + below(9), name())),
    remove: () => graph.removeEdge(vertex(), vertex()),
  },
  {
    json: () => graphs.Graph.fromJSON(JSON.parse(JSON.stringify(graph))),
    around: () => [graph.inDegree(vertex()), graph.outDegree(vertex())],
    data: () => graphs.transpose(graph).getEdgeData(vertex(), vertex()),
    ends: () => [graphs.sources(graph), graphs.sinks(graph)],
    groups: () => [sizesOf(graphs.connectedComponents(graph)), sizesOf(graphs.condensation(graph))],
    tree: () =>
      graphs
        .minimumSpanningTree(graphs.Graph.from(graph.edges(), { directed: false }))
        .edges()
        .reduce((sum, [, , weight]) => sum + weight, 0),
    order: () => [
      graphs.topologicalSortBy(forward(), (a, b) => b - a),
      graphs.longestPath(forward()).distance,
    ],
    distance: () => [
      graphs.bellmanFord(graph, vertex()).distanceTo(vertex()),
      graphs.shortestPath(graph, vertex(), vertex(), { weight: (from, to) => from + to })?.distance,
    ],
    routes: async () => (await graphs.prepareRoutes(graph)).table([vertex()], [vertex(), vertex()]),
  },
);

const range = (): [number, number, ranks.RangeOptions] => {
  const min = value();
  return [
    min,
    min + below(4),
    { excludeMin: !below(2), excludeMax: !below(2), reverse: !below(2) },
  ];
};
const map = new ranks.SortedMap<number, string>();
const ordered = new ranks.SortedList<number>();
for (const [title, sorted, add] of [
  ['SortedMap', map, () => done(map.set(value(), name()))],
  ['SortedList', ordered, () => ordered.addAll(some())],
] as const) {
  await tour(
    title,
    3000,
    { add },
    {
      near: () => [sorted.floor(value()), sorted.ceiling(value()), sorted.lower(value())],
      place: () => [sorted.higher(value()), sorted.at(value()), sorted.indexOf(value())],
      range: () => [...sorted.range(...range())],
      deleteRange: () => sorted.deleteRange(...range()),
      copy: () => below(20) === 0 && sorted.clone(),
    },
  );
}

const board = new ranks.Leaderboard();
await tour(
  'Leaderboard',
  2000,
  {
    setIfBetter: () => board.setIfBetter(name(), below(40)),
    setAll: () => board.setAll(some().map((score) => [name(), score % 40])),
  },
  {
    trim: () => board.trim(100 + value()),
    best: () => [board.top(5, 'dense'), board.page(value(), 3, 'competition')],
    near: () => [board.around(name(), 2, 'competition'), board.between(5, 6, 'dense')],
  },
);

// A quantile is promised only to within the accuracy, so that is what is recorded.
let sketch = new ranks.QuantileSketch();
const seen = new ranks.SortedList<number>();
await tour(
  'QuantileSketch',
  2000,
  {
    add: () => {
      const added = value() - 100;
      seen.add(added);
      sketch.add(added);
    },
  },
  {
    quantile: () => {
      if (seen.isEmpty()) return sketch.median();
      const share = below(101) / 100;
      const exact = seen.at(Math.floor(share * (seen.size - 1)))!;
      return Math.abs(sketch.quantile(share)! - exact) <= 0.01 * Math.abs(exact);
    },
    read: () => [sketch.count, sketch.min, sketch.max, sketch.sum],
    reopen: () =>
      done((sketch = ranks.QuantileSketch.fromJSON(JSON.parse(JSON.stringify(sketch))))),
  },
);
