import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { sleep, underFakeTimers } from '../../../testing/clock.js';
import { editedGraphs, letters } from '../../../testing/model.js';
import { Graph, runTasks, topologicalSortWithPriority } from '../../index.js';

type Amounts = Record<string, number>;
type Tasks = Record<string, [duration: number, needs: Amounts, after?: string]>;

/** When each task starts. */
function startTimes(resources: Amounts, tasks: Tasks): Promise<Record<string, number>> {
  const graph = Graph.from<string>([], { vertices: Object.keys(tasks) });
  for (const [name, [, , after]] of Object.entries(tasks)) if (after) graph.addEdge(after, name);
  const task = async (name: string) => {
    const start = Date.now();
    await sleep(tasks[name][0]);
    return start;
  };
  return underFakeTimers(async () =>
    Object.fromEntries(await runTasks(graph, task, { resources, needs: (name) => tasks[name][1] })),
  );
}

function many(prefix: string, count: number, make: (index: number) => Tasks[string]): Tasks {
  return Object.fromEntries(Array.from({ length: count }, (_, at) => [prefix + at, make(at)]));
}

test('a task that waits for one resource holds none of the others', async () => {
  const starts = await startTimes(
    { cpu: 4, database: 1 },
    {
      migrate: [100, { database: 1 }],
      e2e: [10, { cpu: 4, database: 1 }],
      lint: [10, { cpu: 4 }],
      docs: [10, {}],
    },
  );
  expect(starts).toEqual({ migrate: 0, lint: 0, docs: 0, e2e: 100 });
});

test('small tasks use what is idle while a large one has to wait anyway', async () => {
  const starts = await startTimes(
    { cpu: 4 },
    { long: [95, { cpu: 3 }], large: [10, { cpu: 4 }], ...many('s', 30, () => [10, { cpu: 1 }]) },
  );
  expect(starts.s0).toBe(0);
  expect(starts.s9).toBe(90);
  expect(starts.large).toBe(100);
  expect(starts.s10).toBe(110);
});

test('a task that needs all of two resources is not starved on either', async () => {
  const starts = await startTimes(
    { cpu: 2, disk: 2 },
    {
      a: [5, { cpu: 1 }],
      b: [7, { disk: 1 }],
      large: [1, { cpu: 2, disk: 2 }],
      ...many('c', 50, () => [10, { cpu: 1 }]),
      ...many('d', 50, () => [10, { disk: 1 }]),
    },
  );
  expect(starts.large).toBeLessThanOrEqual(40);
});

test('a reservation is lifted when its task turns out to wait for something else', async () => {
  const starts = await startTimes(
    { cpu: 2, disk: 2, database: 1 },
    {
      first: [10, { cpu: 1 }],
      large: [1, { cpu: 2, disk: 2, database: 1 }],
      read: [20, { disk: 1 }],
      write: [20, { disk: 1 }, 'first'],
      migrate: [100, { database: 1 }, 'first'],
      small: [1, { cpu: 1 }, 'read'],
    },
  );
  expect(starts.small).toBe(20);
  expect(starts.large).toBe(110);
});

test('a queue for one resource does not take the protection from a large task on another', async () => {
  const starts = await startTimes(
    { cpu: 8, database: 1 },
    {
      ...many('query', 100, () => [3, { cpu: 1, database: 1 }]),
      ...many('early', 7, (at) => [4 + at, { cpu: 1 }]),
      large: [1, { cpu: 6 }],
      ...many('late', 200, () => [10, { cpu: 1 }]),
    },
  );
  expect(starts.large).toBeLessThanOrEqual(20);
});

test('small tasks do not starve a medium one while a large one waits for a long task', async () => {
  const starts = await startTimes(
    { cpu: 8 },
    {
      long: [500, { cpu: 1 }],
      ...many('early', 7, (at) => [2 + at, { cpu: 1 }]),
      large: [1, { cpu: 8 }],
      medium: [1, { cpu: 2 }],
      ...many('late', 200, (at) => [5 + (at % 7), { cpu: 1 }]),
    },
  );
  expect(starts.medium).toBeLessThanOrEqual(20);
});

test('tasks that keep adding small tasks cannot starve a large one', async () => {
  let added = 0;
  let hasLargeRun = false;
  await runTasks(
    Graph.from<unknown>([], { vertices: ['a', 'b', 'large'] }),
    (task, { addTask }) => {
      hasLargeRun ||= task === 'large';
      if (!hasLargeRun && added < 1000) addTask(added++);
    },
    { resources: { cpu: 3 }, needs: (task) => ({ cpu: task === 'large' ? 3 : 1 }) },
  );
  expect(added).toBeLessThan(10);
});

test('whatever the needs of endless chains of later tasks, an earlier task starts', async () => {
  const limits = { a: 4, b: 3, c: 1 };
  const amounts = fc.record({ a: fc.nat(4), b: fc.nat(3), c: fc.nat(1) });
  const play = async (chains: Amounts[], needs: Amounts) => {
    const [gate, early] = [{ needs: {} }, { needs }];
    const graph = Graph.from([[gate, early]], { vertices: chains.map((needs) => ({ needs })) });
    let [ended, wait] = [0, Infinity];
    await runTasks(
      graph,
      async (link, { addTask }) => {
        if (link === early) wait = ended;
        for (let turn = ended % 5; turn > 0; turn--) await undefined;
        if (++ended < 1000 && wait === Infinity) addTask({ ...link }, { after: [link] });
      },
      {
        resources: limits,
        needs: (link) => link.needs,
        priority: (link) => Number(link !== early),
      },
    );
    expect(wait).toBeLessThan(100);
  };
  await fc.assert(
    fc.asyncProperty(fc.array(amounts, { minLength: 1, maxLength: 8 }), amounts, play),
  );
});

test('no lock is held twice and every task runs, also once the tries have run out', async () => {
  const held = new Set<number>();
  const locksOf = (task: number) => [(task * task + 7 * task) % 97, 97 + ((task * 31) % 89)];
  const work = async (task: number) => {
    expect(locksOf(task).filter((lock) => held.has(lock))).toEqual([]);
    for (const lock of locksOf(task)) held.add(lock);
    for (let turn = task % 7; turn > 0; turn--) await undefined;
    for (const lock of locksOf(task)) held.delete(lock);
  };
  const asLocks = (locks: number[]) => Object.fromEntries(locks.map((lock) => [lock, 1]));
  const results = await runTasks(Graph.from<number>([], { vertices: Array(9000).keys() }), work, {
    resources: asLocks([...Array(186).keys()]),
    needs: (task) => asLocks(locksOf(task)),
  });
  expect(results.size).toBe(9000);
});

test.each([
  ['cpu', 'db'],
  ['db', 'cpu'],
])('a task that queues for a lock reserves no cores (named %s and %s)', async (cores, lock) => {
  const starts = await startTimes(
    { [cores]: 8, [lock]: 1 },
    {
      compile: [1, { [cores]: 8 }],
      ...many('db', 3, () => [100, { [lock]: 1 }]),
      e2e: [1, { [cores]: 8, [lock]: 1 }],
      lint: [1, { [cores]: 1 }],
    },
  );
  expect(starts.lint).toBe(1);
  expect(starts.e2e).toBe(300);
});

test('the order of the keys does not change the schedule', async () => {
  const task = fc.tuple(fc.integer({ min: 1, max: 9 }), fc.nat(2), fc.nat(2), fc.nat(1));
  await fc.assert(
    fc.asyncProperty(fc.array(task, { minLength: 20, maxLength: 40 }), async (list) => {
      const tasks = many('t', list.length, (at) => {
        const [duration, a, b, c] = list[at];
        return [duration, { a, b, c }];
      });
      const starts = await startTimes({ a: 2, b: 2, c: 1 }, tasks);
      expect(await startTimes({ c: 1, b: 2, a: 2 }, tasks)).toEqual(starts);
    }),
    { numRuns: 15 },
  );
});

test.each([
  ['directly', 'large', undefined],
  ['in a run with only', 'large', ['short', 'large', 'long', 'adder']],
  ['through a vertex that is left out', 'gate', ['short', 'large', 'long', 'adder']],
])('a task that gains a prerequisite %s gives up its claim', async (_, before, only) => {
  const tasks: Tasks = {
    short: [1, { cpu: 1 }],
    large: [1, { cpu: 2 }],
    long: [100, { cpu: 1 }],
    adder: [2, {}],
    added: [100, { cpu: 1 }],
  };
  const graph = Graph.from<string>([], { vertices: ['short', 'long', 'large', 'adder'] });
  if (only) graph.addEdge('gate', 'large');
  // `long` is more urgent, so it starts despite the claim, which is no longer blocked by then.
  graph.addEdge('short', 'long');
  const starts = await underFakeTimers(() =>
    runTasks(
      graph,
      async (name, { addTask }) => {
        const start = Date.now();
        await sleep(tasks[name][0]);
        if (name === 'adder') addTask('added', { before: [before] });
        return start;
      },
      { only, resources: { cpu: 2 }, needs: (name) => tasks[name][1] },
    ),
  );
  expect(starts.get('added')).toBe(2);
  expect(starts.get('large')).toBe(102);
});

test('tasks that share one lock follow their priorities, whatever else they need', async () => {
  const priority = (vertex: number) => vertex % 3;
  const needs = (vertex: number) => ({ lock: 1, cpu: vertex % 5 });
  await fc.assert(
    fc.asyncProperty(editedGraphs('acyclic'), async ({ graph }) => {
      const resources = { lock: 1, cpu: 8 };
      const results = await runTasks(graph, () => 0, { resources, needs, priority });
      expect([...results.keys()]).toEqual(topologicalSortWithPriority(graph, priority));
    }),
  );
});

test('fractions add up to their limit despite rounding, and large whole numbers stay exact', async () => {
  const tenths = await startTimes(
    { cpu: 0.3 },
    many('t', 4, () => [10, { cpu: 0.1 }]),
  );
  expect(tenths).toEqual({ t0: 0, t1: 0, t2: 0, t3: 10 });
  const bytes = await startTimes({ disk: 1e13 }, { a: [10, { disk: 1e13 }], b: [1, { disk: 1 }] });
  expect(bytes).toEqual({ a: 0, b: 10 });
});

test('a limit may be 0 or Infinity, and any name is a resource', async () => {
  const needs = { gpu: 0, network: 1e9, ['__proto__']: 1 };
  const starts = await startTimes(
    { gpu: 0, network: Infinity, ['__proto__']: 2 },
    many('t', 3, () => [10, needs]),
  );
  expect(starts).toEqual({ t0: 0, t1: 0, t2: 10 });
});

test('a task that throws at once gives its resources back', async () => {
  const task = (name: string) => name === 'a' && JSON.parse('{');
  const error = await runTasks(letters('ab xy'), task, {
    onError: 'continue',
    resources: { lock: 1 },
    needs: () => ({ lock: 1 }),
  }).catch((thrown) => thrown);
  expect([...error.results.keys()]).toEqual(['x', 'y']);
});

test('an added task with a bad need throws and is not added', async () => {
  const results = await runTasks(
    new Graph<number>().addVertex(1),
    (_, { addTask }) => expect(() => addTask(9)).toThrow('Cannot add a task: the need of 9'),
    { resources: { cpu: 2 }, needs: (cpu) => ({ cpu }) },
  );
  expect([...results.keys()]).toEqual([1]);
});

test.each<[any, any, any, string]>([
  [
    { cpu: 2 },
    { gpu: 1 },
    RangeError,
    'what "b" needs must be listed in resources, received "gpu"',
  ],
  [{ cpu: 2 }, { toString: 1 }, RangeError, 'must be listed in resources'],
  [undefined, { cpu: 1 }, TypeError, 'resources must be an object'],
  [{ cpu: 2 }, { cpu: 3 }, RangeError, '"b" for "cpu" must be a number from 0 to 2, received 3'],
  [{ cpu: 2 }, { cpu: -1 }, RangeError, 'from 0 to 2'],
  [{ cpu: 2 }, { cpu: NaN }, RangeError, 'from 0 to 2'],
  [{ cpu: 2 }, { cpu: '1' }, TypeError, 'from 0 to 2'],
  [{ cpu: 2 }, 1, TypeError, 'the needs of "b" must be an object of amounts'],
  [{ cpu: 2 }, new Map([['cpu', 1]]), TypeError, 'must be an object of amounts'],
  [{ cpu: 2 }, Promise.resolve({ cpu: 1 }), TypeError, 'must be an object of amounts'],
  [{ cpu: -1 }, {}, RangeError, 'the limit of "cpu" must be a non-negative number'],
  [{ cpu: '2' }, {}, TypeError, 'the limit of "cpu"'],
  [['cpu'], {}, TypeError, 'resources must be an object'],
])('%j with the need %j rejects before anything starts', async (resources, need, type, message) => {
  const task = vi.fn();
  const needs = (name: string) => (name === 'b' ? need : undefined);
  const run = runTasks(letters('ab'), task, { resources, needs });
  await expect(run).rejects.toThrow(type);
  await expect(run).rejects.toThrow(message);
  expect(task).not.toHaveBeenCalled();
});

test.each<any>([
  { resources: { db: 1 }, needs: { db: 1 } },
  { resources: { db: 1 }, needs: { a: { db: 1 } } },
  { resources: { db: 1 }, needs: new Map([['a', { db: 1 }]]) },
  { resources: { db: 1 }, needs: ['db'] },
  { resources: { db: 1 } },
  { resources: new Map([['db', 1]]), needs: () => ({ db: 1 }) },
  { needs: () => ({ db: 1 }) },
])('a lock in the wrong shape rejects before anything starts: %o', async (options) => {
  const task = vi.fn();
  await expect(runTasks(letters('ab'), task, options)).rejects.toThrow(TypeError);
  expect(task).not.toHaveBeenCalled();
});
