// A program written against release 3. It makes seeded random calls on what that release added, and
// prints a digest of each structure's results. With the argument "all" it prints the results.
import * as buckets from '@ordkit/bucket-queue';
import * as graphs from '@ordkit/graph';
import * as caches from '@ordkit/lru-cache';
import * as ranks from '@ordkit/rank-tracker';
import { createHash } from 'node:crypto';

type Calls = Record<string, () => unknown>;

let seed = 1;
const below = (limit: number): number => (seed = (seed * 48271) % 0x7fffffff) % limit;
const value = (): number => below(500);
const name = (): string => `n${below(60)}`;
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

type Plan = 'paid' | 'free';
const plan = (): Plan => (below(2) ? 'paid' : 'free');
const jobs = buckets.createLevelQueue<number, Plan>({ levels: ['paid', 'free'], now: () => 0 });
await tour(
  'createLevelQueue',
  1000,
  { enqueue: () => jobs.enqueue(value(), plan()), put: () => jobs.put(value()) },
  { dequeue: () => [jobs.dequeue(), jobs.sizeOf(plan())], list: () => below(20) === 0 && jobs },
);

const tasks = buckets.createTaskQueue({
  concurrency: 1,
  capacity: 25,
  perKey: {},
  retry: { attempts: 3, delay: () => 0 },
}) as buckets.FullTaskQueue;
const results: Promise<unknown>[] = [];
const firstStarts: number[][] = [[], [], []];
tasks.pause();
await tour(
  'createTaskQueue with keys, retries and a capacity',
  600,
  {
    run: () => {
      const [id, key, failures] = [value(), below(3), below(5)];
      const work = ({ attempt }: { attempt: number }): number => {
        if (attempt === 1) firstStarts[key].push(id);
        if (attempt <= failures) throw new RangeError();
        return attempt;
      };
      results.push(tasks.run(work, { key }).catch((error: Error) => error.name));
      return tasks.size;
    },
  },
  {
    work: async () => {
      tasks.resume();
      await tasks.idle();
      tasks.pause();
      return [await Promise.all(results.splice(0)), firstStarts.map((ids) => ids.splice(0))];
    },
  },
);

let now = 0;
const tag = (): string => `t${below(12)}`;
const cache = new caches.LRUCache<string, number>({ capacity: 40, now: () => now });
await tour(
  'LRUCache with tags and bulk loads',
  3000,
  {
    put: () => done(cache.put(name(), value(), { tags: [tag(), tag()] })),
    loadMany: async () => {
      const evenOnes = (keys: string[]): [string, number][] =>
        keys.map((key): [string, number] => [key, +key.slice(1)]).filter(([, id]) => id % 2 === 0);
      return [...(await cache.getOrLoadMany(some().map(name), evenOnes, { tags: [tag()] }))];
    },
  },
  {
    deleteTag: () => cache.deleteTag(tag()),
    replace: () => cache.replace(name(), value()),
    read: () => [cache.size, cache.dump().version, cache.loadStats],
    reopen: () => cache.load(JSON.parse(JSON.stringify(cache.dump()))),
  },
);

const failed: string[] = [];
const prices = new caches.LRUCache<string, number>({
  capacity: 100,
  ttl: 500,
  staleIfError: 1e6,
  retryAfter: 200,
  now: () => now,
  onLoadError: (_error, key) => failed.push(key),
});
await tour(
  'LRUCache in an outage',
  2000,
  {
    load: () => prices.getOrLoad(name(), value),
    fail: () => prices.getOrLoad(name(), () => Promise.reject(new RangeError())),
  },
  {
    wait: () => (now += below(40)),
    read: () => [failed.splice(0), prices.loadStats, prices.dumpWithStale().entries.length],
  },
);

const evicted: unknown[] = [];
const small = new caches.LRUMap<string, number>({
  capacity: 20,
  onEvict: (...event) => evicted.push(event),
});
await tour(
  'LRUMap',
  2000,
  { set: () => done(small.set(name(), value())) },
  {
    use: () => [small.get(name()), small.peek(name()), small.has(name()), small.delete(name())],
    read: () => [evicted.splice(0), small.entries()],
  },
);

// Every edge leads to a higher number, so there is no cycle.
const VERTICES = 60;
const graph = graphs.Graph.from<number>([], { vertices: Array(VERTICES).keys() });
const vertex = (): number => below(VERTICES);
const edge = (): [number, number] => {
  const from = below(VERTICES - 6);
  return [from, from + 1 + below(6)];
};
const weight = (from: number, _to: number, stored: number): number => stored + (from % 3);
const ascending = (vertices: Iterable<number>): number[] => [...vertices].sort((a, b) => a - b);
await tour(
  'Graph',
  600,
  {
    addEdge: () => done(graph.addEdge(...edge(), 1 + below(9))),
    setEdgeWeight: () => done(graph.setEdgeWeight(...edge(), 1 + below(9))),
  },
  {
    affected: () => ascending(graphs.affected(graph, [vertex(), vertex()])),
    build: async () => {
      let [running, mostAtOnce] = [0, 0];
      const work = async (): Promise<void> => {
        mostAtOnce = Math.max(mostAtOnce, ++running);
        await Promise.resolve();
        running--;
      };
      const options = { only: some().map(vertex), resources: { cpu: 4 } };
      const built = await graphs.runTasks(graph, work, { ...options, needs: () => ({ cpu: 2 }) });
      return [ascending(built.keys()), mostAtOnce <= 2];
    },
    bellmanFord: () => graphs.bellmanFord(graph, below(20), { weight }).distanceTo(vertex()),
    findPath: () =>
      graphs.findPath({
        start: below(20),
        goal: vertex(),
        states: below(2) ? VERTICES : undefined,
        neighbors: (from, visit) => {
          for (const to of graph.successors(from)) visit(to, graph.getEdgeWeight(from, to));
        },
      })?.distance,
    routes: async () => {
      const bytes = graphs.saveRoutes(await graphs.prepareRoutes(graph, { weight }));
      return graphs.loadRoutes(graph, bytes, { weight }).distance(below(20), vertex());
    },
  },
);

// The window is promised only to within one step, so the clock moves by far less or far more.
const rolling = new ranks.RollingSketch({ window: 1e6, now: () => now });
const seen = new ranks.SortedList<number>();
await tour(
  'RollingSketch',
  2000,
  {
    add: () => {
      // These values are too far apart to share a bucket.
      const added = 2 ** below(12);
      seen.add(added);
      rolling.add(added);
    },
  },
  {
    wait: () => {
      now += 1;
      if (below(20) > 0) return;
      now += 2e6;
      seen.clear();
    },
    quantile: () => {
      if (seen.isEmpty()) return rolling.median();
      const exact = seen.at(Math.floor((seen.size - 1) / 2))!;
      return Math.abs(rolling.median()! - exact) <= 0.01 * exact;
    },
    share: () => [rolling.fractionAtMost(3 * 2 ** below(12)), rolling.snapshot().fractionAtMost(3)],
    read: () => [rolling.count, rolling.min, rolling.max, rolling.sum],
  },
);
