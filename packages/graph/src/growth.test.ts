// Jobs whose work must grow with their size and no faster. They count steps, and not time.
import { seededRandom } from '#testing/random.js';
import { expect, test } from 'vitest';
import { bellmanFord, Graph, runTasks } from './index.js';
import { ReadyQueue } from './order/ready-queue.js';
import { Resource } from './run/resources/resource.js';

const upTo = (length) => Array.from({ length }, (_, at) => at);

/** A spy would record millions of calls. */
async function callsOf(prototype, name, job): Promise<number> {
  const original = prototype[name];
  let calls = 0;
  prototype[name] = function (...args) {
    calls++;
    return original.apply(this, args);
  };
  await job().finally(() => (prototype[name] = original));
  return calls;
}

function runWith(size, resources, needsOf) {
  const random = seededRandom(1);
  const needs = upTo(size).map((task) => needsOf(task, random));
  const work = async () => {
    for (let turn = random() * 8; turn > 0; turn--) await undefined;
  };
  return callsOf(Resource.prototype, 'availableTo', () =>
    runTasks(Graph.from([], { vertices: upTo(size) }), work, {
      resources,
      needs: (task) => needs[task],
    }),
  );
}

const locks = (count) => Object.fromEntries(upTo(count).map((lock) => [lock, 1]));
const MACHINE = { cpu: 8, memory: 1e6, lock: 1 };

test.each<[string, (size: number) => Promise<number> | number]>([
  [
    'bellmanFord on exchange rates without arbitrage',
    (size) => {
      const random = seededRandom(1);
      const prices = upTo(size).map(() => 0.5 + random());
      const market = new Graph<number>();
      for (const from of upTo(size)) {
        for (const to of [from + 1, ...upTo(3).map(() => Math.floor(random() * size))]) {
          market.addEdge(from, to % size, -Math.log(prices[to % size] / prices[from]));
        }
      }
      let steps = 0;
      const paths = bellmanFord(market, 0, { weight: (_from, _to, weight) => (steps++, weight) });
      expect(paths.distanceTo(7)).toBeCloseTo(-Math.log(prices[7] / prices[0]), 12);
      return steps;
    },
  ],
  [
    'each module added twice before a bundle that many tasks follow',
    (size) => {
      const graph = Graph.from<unknown>([
        ['scan', 'bundle'],
        ...upTo(size).map((at) => ['bundle', at] as const),
      ]);
      const scan = (addTask) => {
        for (const at of upTo(2 * size)) addTask(`module ${at % size}`, { before: ['bundle'] });
      };
      return callsOf(ReadyQueue.prototype, 'forEachTarget', () =>
        runTasks(graph, (task, { addTask }) => task === 'scan' && scan(addTask)),
      );
    },
  ],
  [
    'two locks of 300 for each task',
    (size) =>
      runWith(3 * size, locks(300), (_, random) =>
        Object.fromEntries([0, 1].map(() => [Math.floor(random() * 300), 1])),
      ),
  ],
  [
    'a lock that only some need',
    (size) => runWith(size, MACHINE, (task) => ({ cpu: 1, lock: task % 2 })),
  ],
  ['rising amounts', (size) => runWith(size, MACHINE, (task) => ({ memory: 1e5 + task }))],
  [
    'a lock and random amounts',
    (size) => runWith(size, MACHINE, (_, random) => ({ memory: random() * 1e6, lock: 1 })),
  ],
  [
    'random amounts of two resources',
    (size) =>
      runWith(size, MACHINE, (_, random) => ({ cpu: random() * 8, memory: random() * 1e6 })),
  ],
  [
    'one task that takes every lock',
    (size) =>
      runWith(size, locks(size), (task) => (task === size / 2 ? locks(size) : { [task]: 1 })),
  ],
])('ten times the input takes at most twenty times the steps: %s', async (_, stepsFor) => {
  const few = await stepsFor(1000);
  expect(few).toBeGreaterThan(1000);
  expect(await stepsFor(10_000)).toBeLessThan(20 * few);
});
