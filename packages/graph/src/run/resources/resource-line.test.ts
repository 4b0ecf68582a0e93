import { expect, test } from 'vitest';
import { seededRandom } from '#testing/random.js';
import { Graph, runTasks } from '../../index.js';
import { Lane } from './lane.js';
import { ResourceLine } from './resource-line.js';
import { Resource } from './resource.js';

type Amounts = (task: number, random: () => number) => [cpu: number, memory: number, locks: number];

const SHAPES: Record<string, Amounts> = {
  'one lock': () => [0, 0, 1],
  'a lock that only some need': (task) => [1, 0, task % 2],
  'rising amounts': (task) => [0, 1e5 + task, 0],
  'random amounts': (_, random) => [0, Math.ceil(random() * 1e6), 0],
  'one lock, and random amounts of another resource': (_, random) => [0, random() * 1e6, 1],
  'a few kinds of task on three resources': (task) => [1 + (task % 4), (task % 3) * 3e5, task % 2],
};

/** How often lanes are compared for each task, when all are ready at once. */
function comparisonsPerTask(count: number, amounts: Amounts): number {
  const random = seededRandom(1);
  const resources = [8, 1e6, 1].map((limit, id) => new Resource(id, limit));
  const line = new ResourceLine();
  const { isAheadOf } = Lane.prototype;
  let comparisons = 0;
  // A spy would record millions of calls.
  Lane.prototype.isAheadOf = function (other) {
    comparisons++;
    return isAheadOf.call(this, other);
  };
  try {
    for (let task = 0; task < count; task++) {
      const needs = amounts(task, random).map((amount, id) => ({
        resource: resources[id],
        amount,
      }));
      line.setNeeds(
        task,
        needs.filter(({ amount }) => amount > 0),
      );
      line.add(task);
    }
    const running: number[] = [];
    for (let ended = 0; ended < count; ended++) {
      for (let task; (task = line.next(() => true)) !== undefined;) running.push(task);
      line.release(running.splice(Math.floor(random() * running.length), 1)[0]);
    }
    expect(running).toEqual([]);
  } finally {
    Lane.prototype.isAheadOf = isAheadOf;
  }
  return comparisons / count;
}

test.each(Object.keys(SHAPES))('the work for a task grows as a logarithm with %s', (shape) => {
  const few = comparisonsPerTask(500, SHAPES[shape]);
  const many = comparisonsPerTask(8000, SHAPES[shape]);
  expect(many).toBeLessThanOrEqual(2 * few + 1);
});

/** How often a resource is looked at for each lock, when one task takes all and the others one each. */
async function looksPerLock(count: number, placeOfLarge: number): Promise<number> {
  const tasks = Array.from({ length: count + 1 }, (_, task) => task);
  const locks = Object.fromEntries(tasks.map((task) => [task, 1]));
  const free = Object.getOwnPropertyDescriptor(Resource.prototype, 'free')!;
  let looks = 0;
  Object.defineProperty(Resource.prototype, 'free', {
    get() {
      looks++;
      return free.get!.call(this);
    },
  });
  try {
    await runTasks(Graph.from<number>([], { vertices: tasks }), () => 0, {
      resources: locks,
      needs: (task) => (task === placeOfLarge ? locks : { [task]: 1 }),
    });
  } finally {
    Object.defineProperty(Resource.prototype, 'free', free);
  }
  return looks / count;
}

test.each([
  ['first', 0],
  ['in the middle', 0.5],
  ['last', 1],
])('many locks cost little each when the task that takes them all comes %s', async (_, share) => {
  expect(await looksPerLock(2000, 2000 * share)).toBeLessThan(60);
});
