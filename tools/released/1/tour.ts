// A program written against release 1. It makes seeded random calls on every structure, and prints
// a digest of each one's results. With the argument "all" it prints the results, to compare by diff.
import * as buckets from '@ordkit/bucket-queue';
import * as graphs from '@ordkit/graph';
import * as heaps from '@ordkit/heap';
import * as compat from '@ordkit/heap/compat';
import * as lists from '@ordkit/linked-list';
import * as caches from '@ordkit/lru-cache';
import * as queues from '@ordkit/priority-queue';
import * as ranks from '@ordkit/rank-tracker';
import { RedisLeaderboard } from '@ordkit/rank-tracker/redis';
import { createHash } from 'node:crypto';

type Calls = Record<string, () => unknown>;

let seed = 1;
const below = (limit: number): number => (seed = (seed * 48271) % 0x7fffffff) % limit;
const value = (): number => below(500);
const name = (): string => `n${below(300)}`;
const some = (): number[] => Array.from({ length: below(12) }, value);
const sorted = (values: Iterable<number>): number[] => [...values].sort((a, b) => a - b);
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

for (const Kind of [heaps.Heap, heaps.IndexedHeap]) {
  const heap = new Kind<number>({ comparator: heaps.descending, initial: [1, 2, 3] });
  await tour(
    Kind.name,
    4000,
    { push: () => heap.push(value()), pushPop: () => heap.pushPop(value()) },
    {
      pop: () => [heap.peek(), heap.pop(), heap.size],
      replace: () => heap.replace(value()),
      remove: () => heap.remove(value()),
      has: () => heap.has(value()),
      removeWhere: () => heap.removeWhere((held) => held === 7),
      copy: () => heap.clone().toSortedArray(),
    },
  );
}

for (const heap of [new heaps.MinHeap(), new heaps.MaxHeap(50)]) {
  await tour(
    heap[Symbol.toStringTag],
    2000,
    { push: () => heap.push(value()) },
    {
      pop: () => [heap.peek(), heap.pop()],
      all: () => sorted(heap),
    },
  );
}

const slots = new heaps.SlotHeap();
await tour(
  'SlotHeap',
  2000,
  { set: () => done(slots.set(value(), below(1e9))) },
  {
    pop: () => slots.pop(),
    get: () => slots.get(value()),
    delete: () => slots.delete(value()),
  },
);

const rows = (): { id: number; at: { size: number } }[] =>
  some().map((size, id) => ({ id, at: { size: size % 5 } }));
await tour(
  'functions of heap',
  600,
  {
    heapSort: () => heaps.heapSort(some()),
    ends: () => [heaps.nSmallest(3, some()), heaps.nLargest(3, some())],
    merge: () => [...heaps.mergeSorted([sorted(some()), sorted(some())])],
  },
  {
    by: () =>
      rows().sort(
        heaps.chain(
          heaps.by('at.size', { descending: true }),
          heaps.by((row) => -row.id),
        ),
      ),
    heapify: () => heaps.heapify(some())[0],
    refusal: () => heaps.heapSort([1, NaN]),
  },
);

const [heapster, binary] = [new compat.Heapster<number>(), compat.BinaryHeap(4).minHeap()];
await tour(
  'compat',
  1000,
  { push: () => [heapster.push(value()), binary.insert(value(), value())] },
  {
    pop: () => [heapster.pop(), heapster.size(), binary.pop(), binary.length],
  },
);

const queue = new queues.PriorityQueue<number>();
await tour(
  'PriorityQueue',
  20_000,
  { enqueue: () => queue.enqueue(value(), value() / 4) },
  {
    dequeue: () => [queue.peekPriority(), queue.dequeue()],
    tryDequeue: () => [queue.tryPeek(), queue.tryDequeue(), queue.size],
    contains: () => queue.contains(value()),
    copy: () => below(50) === 0 && queue.clone().toSortedArray(),
  },
);

const compared = new queues.PriorityQueue<number>({ comparator: (a, b) => (a % 10) - (b % 10) });
await tour(
  'PriorityQueue with a comparator',
  6000,
  { enqueue: () => compared.enqueue(value()) },
  {
    dequeue: () => compared.dequeue(),
  },
);

const keyed = new queues.KeyedPriorityQueue<string>();
await tour(
  'KeyedPriorityQueue',
  4000,
  { set: () => done(keyed.set(name(), below(20))) },
  {
    dequeue: () => [keyed.peekPriority(), keyed.dequeue()],
    get: () => keyed.get(name()),
    delete: () => keyed.delete(name()),
    copy: () => keyed.clone().toSortedArray(),
  },
);

const bucket = new buckets.BucketQueue<number>({ levels: 400 });
await tour(
  'BucketQueue',
  3000,
  { enqueue: () => bucket.enqueue(value(), value()) },
  {
    dequeue: () => [bucket.peekLevel(), bucket.dequeue()],
    all: () => bucket.toArray(),
  },
);

const levels = buckets.createPriorityQueue<number>({
  weights: { high: 3, medium: 2, low: 1 },
  now: () => 5,
});
const level = (): buckets.Priority => (['high', 'medium', 'low'] as const)[below(3)];
const someId = (): string => levels.toArray()[below(levels.size + 1)]?.id ?? 'absent';
await tour(
  'createPriorityQueue',
  1500,
  { enqueue: () => levels.enqueue(value(), level()) },
  {
    dequeue: () => levels.dequeue(),
    update: () => levels.updatePriority(someId(), level()),
    move: () => [levels.moveBefore(someId(), someId()), levels.moveToEnd(someId())],
    remove: () => levels.remove(someId()),
  },
);

const deque = new lists.Deque([1, 2]);
await tour(
  'Deque',
  10_000,
  { push: () => deque.push(value()), unshift: () => deque.unshift(value()) },
  {
    pop: () => deque.pop(),
    shift: () => deque.shift(),
    at: () => deque.at(value() - 250),
  },
);

const list = new lists.DoublyLinkedList<number>();
const nodes: lists.ListNode<number>[] = [list.append(0)];
const node = (): lists.ListNode<number> => nodes[below(nodes.length)];
await tour(
  'DoublyLinkedList',
  3000,
  {
    append: () => nodes.push(list.append(value())),
    insertBefore: () => nodes.push(list.insertBefore(node(), value())),
    insertAt: () => nodes.push(list.insertAt(value(), value())),
  },
  {
    move: () => [list.moveToFront(node()), list.moveAfter(node(), node())],
    remove: () => [list.removeNode(node()), list.remove(value()), list.removeLast()],
    links: () => [node().next?.value, node().prev?.value, list.indexOf(value()), list.get(value())],
    reverse: () => list.reverse().toArray(),
  },
);

const indices = new lists.IndexList();
await tour(
  'IndexList',
  2000,
  { append: () => indices.append(value()), prepend: () => indices.prepend(value()) },
  {
    move: () => indices.moveToBack(value()),
    remove: () => [indices.remove(value()), indices.first, indices.last, indices.toArray()],
  },
);

for (const key of [value, name]) {
  let now = 0;
  const evicted: unknown[] = [];
  const cache = new caches.LRUCache<number | string, number>({
    capacity: 100,
    ttl: 4000,
    now: () => now,
    onEvict: (...event) => evicted.push(event),
  });
  const loader: caches.Loader<number | string, number> = async (_, { signal }) =>
    Number(signal.aborted);
  await tour(
    `LRUCache by ${key.name}`,
    6000,
    {
      put: () => done(cache.put(key(), value(), below(3) ? undefined : 1 + below(900))),
      get: () => [cache.get(key()), cache.has(key()), cache.peek(key())],
      load: () => cache.getOrLoad(key(), loader),
    },
    {
      wait: () => (now += below(40)),
      delete: () => cache.delete(key()),
      // When an expired entry is reported is not promised, except that `purge` leaves none.
      events: () => [
        done(cache.purge()),
        cache.size,
        evicted.splice(0).map(String).sort(),
        cache.stats,
      ],
      dump: () => cache.dump(),
      keys: () => cache.keys(),
    },
  );
}

let runs = 0;
const square = caches.memoize((n: number) => n * n + 0 * runs++, { capacity: 50 });
await tour('memoize', 1000, { call: () => square(below(80)) }, { runs: () => runs });

for (const directed of [true, false]) {
  const graph = new graphs.Graph<number>({ directed });
  const vertex = (): number => below(120);
  const forward = (): graphs.Graph<number> =>
    graphs.Graph.from(graph.edges().filter(([from, to]) => from < to));
  await tour(
    directed ? 'Graph' : 'undirected Graph',
    1200,
    {
      addEdge: () => done(graph.addEdge(vertex(), vertex(), 1 + below(9))),
      remove: () => [
        graph.removeEdge(vertex(), vertex()),
        below(9) === 0 && graph.removeVertex(vertex()),
      ],
    },
    {
      json: () => graphs.Graph.fromJSON(JSON.parse(JSON.stringify(graph))).toJSON(),
      around: () => [graph.successors(vertex()), graph.predecessors(vertex())],
      walk: () => [
        [...graphs.breadthFirst(graph, vertex())],
        [...graphs.depthFirst(graph, vertex())],
      ],
      reach: () => [graphs.ancestors(graph, vertex()), graphs.descendants(graph, vertex())],
      groups: () => [graphs.stronglyConnectedComponents(graph), graphs.isAcyclic(graph)],
      sort: () => graphs.topologicalSort(graph),
      layers: () => [
        graphs.topologicalLayers(forward()),
        graphs.topologicalSortWithPriority(forward(), (v) => v % 7),
      ],
      distance: () => [
        graphs.shortestPath(graph, vertex(), vertex())?.distance,
        graphs.shortestPaths(graph, vertex()).distanceTo(vertex()),
      ],
      plan: () => graphs.criticalPath(forward(), { duration: (v) => v }).path,
      derive: () => [
        graphs.transitiveReduction(forward()).edges(),
        graphs.transpose(graph).edges(),
        graphs.toDot(graph),
      ],
      run: async () => [
        ...(await graphs.runTasks(forward(), async (v, { results }) => v + results.size, {
          concurrency: 3,
        })),
      ],
    },
  );
}

for (const ties of ['name', 'arrival'] as const) {
  const board = new ranks.Leaderboard({ ties });
  await tour(
    `Leaderboard by ${ties}`,
    4000,
    {
      set: () => board.set(name(), below(40)),
      increment: () => board.increment(name(), below(5)),
    },
    {
      delete: () => board.delete(name()),
      rank: () => [
        board.rankOf(name()),
        board.rankOf(name(), 'competition'),
        board.rankOf(name(), 'dense'),
      ],
      read: () => [
        board.top(3),
        board.page(value(), 3),
        board.around(name(), 2),
        board.between(5, 6),
        board.atRank(value()),
      ],
    },
  );
}

const ordered = new ranks.SortedList<number>();
await tour(
  'SortedList',
  10_000,
  { add: () => ordered.add(value()) },
  {
    delete: () => [ordered.delete(value()), ordered.deleteAt(value())],
    find: () => [
      ordered.indexOf(value()),
      ordered.count(value()),
      ordered.bisectLeft(value()),
      ordered.at(-value()),
    ],
    range: () => [[...ordered.range(100, 102)], ordered.slice(-3)],
  },
);

const [quantiles, tracker] = [new ranks.RunningQuantile({ window: 100 }), new ranks.SORTracker()];
await tour(
  'RunningQuantile and SORTracker',
  1000,
  { add: () => [quantiles.add(value()), tracker.add(name(), value())] },
  {
    read: () => [quantiles.median(), quantiles.quantile(0.9), tracker.get()],
  },
);

// A client that only notes what it is asked to send.
const sent: unknown[][] = [];
const client = new Proxy(
  { zadd: done, evalsha: done, defineCommand: done },
  {
    get: (_, command: string) =>
      /[A-Z]/.test(command) && command !== 'defineCommand'
        ? undefined
        : async (...args: unknown[]) => (
            sent.push([command, ...args]),
            /range/.test(command) ? [] : /eval/.test(command) ? [0, []] : 1
          ),
  },
);
const shared = new RedisLeaderboard(client, { key: 'cup' });
await tour(
  'commands to Redis',
  300,
  {
    write: () =>
      Promise.all([
        shared.set(`${name()}😀`, value()),
        shared.increment(name(), 0.5),
        shared.delete(name()),
        shared.clear(),
      ]).then(done),
    read: () =>
      Promise.all([
        shared.top(3),
        shared.around(name(), 2),
        shared.between(1, 2),
        shared.rankOf(name(), 'competition'),
        shared.scoreOf(name()),
        shared.size(),
      ]).then(done),
  },
  { sent: () => sent.splice(0) },
);
