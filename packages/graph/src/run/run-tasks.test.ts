import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { setImmediate as settle } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { editedGraphs, letters } from '../../testing/model.js';
import {
  CycleError,
  Graph,
  IllegalStateException,
  runTasks,
  TaskError,
  topologicalSortWithPriority,
  type RunTasksOptions,
} from '../index.js';

/** Starts a run whose tasks end only when the test says so. */
function startByHand(graph: Graph<string>, options?: RunTasksOptions<string>) {
  const tasks = new Map<string, { signal: AbortSignal; resolve: any; reject: any }>();
  const run = {
    tasks,
    outcome: undefined as any,
    started: () => [...tasks.keys()].join(''),
    finish: (vertex: string) => (tasks.get(vertex)!.resolve(vertex.toUpperCase()), settle()),
    fail: (vertex: string, error: unknown) => (tasks.get(vertex)!.reject(error), settle()),
  };
  const record = (outcome: unknown) => (run.outcome = outcome);
  runTasks(
    graph,
    (vertex, { signal }) =>
      new Promise((resolve, reject) => tasks.set(vertex, { signal, resolve, reject })),
    options,
  ).then(record, record);
  return run;
}

test('a task starts when its prerequisites end, without waiting for the layer', async () => {
  const run = startByHand(letters('ab').addVertex('x'));
  await run.finish('a');
  expect(run.started()).toBe('axb');
  await run.finish('b');
  expect(run.outcome).toBeUndefined();
  await run.finish('x');
  expect(run.outcome).toEqual(
    new Map([
      ['a', 'A'],
      ['b', 'B'],
      ['x', 'X'],
    ]),
  );
});

test('under any timing, only the descendants of failures are skipped', async () => {
  const fails = (vertex: number) => vertex % 7 === 3;
  const inputs = [editedGraphs('acyclic'), fc.integer({ min: 1, max: 5 }), fc.scheduler()] as const;
  await fc.assert(
    fc.asyncProperty(...inputs, async ({ graph, model }, concurrency, scheduler) => {
      let running = 0;
      const faults: number[] = [];
      const run = runTasks(
        graph,
        async (vertex, { results }) => {
          const isReady = model.predecessors(vertex).every((before) => results.has(before));
          if (++running > concurrency || !isReady) faults.push(vertex);
          await scheduler.schedule(Promise.resolve());
          running--;
          if (fails(vertex)) throw vertex;
          return vertex;
        },
        { concurrency, onError: 'continue' },
      ).then(
        (results) => ({ results, failed: new Map(), skipped: [] }),
        (error) => error,
      );
      const { results, failed, skipped } = await scheduler.waitFor(run);

      const doomed = model.vertices.filter(fails).flatMap((vertex) => model.reachable(vertex));
      const ran = model.vertices.filter((vertex) => !doomed.includes(vertex));
      expect([faults, running]).toEqual([[], 0]);
      expect(skipped).toEqual(model.vertices.filter((vertex) => doomed.includes(vertex)));
      expect(failed).toEqual(new Map(ran.filter(fails).map((v) => [v, v])));
      expect(results).toEqual(new Map(ran.filter((v) => !fails(v)).map((v) => [v, v])));
    }),
    { numRuns: 50 },
  );
});

test('one worker follows the priorities', async () => {
  const priority = (vertex: number) => vertex % 3;
  await fc.assert(
    fc.asyncProperty(editedGraphs('acyclic'), async ({ graph }) => {
      const results = await runTasks(graph, () => 0, { concurrency: 1, priority });
      expect([...results.keys()]).toEqual(topologicalSortWithPriority(graph, priority));
    }),
    { numRuns: 30 },
  );
});

test('an empty graph resolves, and edits during a run do not affect it', async () => {
  expect(await runTasks(new Graph(), () => 1)).toEqual(new Map());
  const graph = letters('ab bc');
  const results = await runTasks(graph, () => (graph.clear(), graph.addEdge('c', 'a').size));
  expect([...results.keys()]).toEqual(['a', 'b', 'c']);
});

test('progress is reported as each task ends', async () => {
  const onProgress = vi.fn();
  const run = startByHand(letters('ab xy'), { onProgress });
  await run.finish('a');
  await run.fail('x', 0);
  expect(onProgress.mock.calls.flat()).toEqual([
    { vertex: 'a', status: 'done', completed: 1, running: 1, total: 4 },
    { vertex: 'x', status: 'failed', completed: 2, running: 1, total: 4 },
  ]);
});

describe('stopping', () => {
  test('after a failure nothing new starts, and the run waits for what is running', async () => {
    const run = startByHand(letters('ab xy'));
    const cause = new Error('disk full');
    await run.fail('a', cause);
    expect([run.outcome, run.tasks.get('x')!.signal.reason]).toEqual([undefined, cause]);
    await run.finish('x');
    expect(run.started()).toBe('ax');
    expect(run.outcome instanceof TaskError && run.outcome instanceof AggregateError).toBe(true);
    expect(run.outcome).toMatchObject({
      name: 'TaskError',
      code: 'ORDKIT_TASK',
      message: 'Cannot finish the tasks: "a" failed with "disk full" (1 done, 1 failed, 2 skipped)',
      cause,
      errors: [cause],
      results: new Map([['x', 'X']]),
      failed: new Map([['a', cause]]),
      skipped: ['b', 'y'],
    });
  });

  test('a task that throws at once keeps its siblings from starting', async () => {
    const task = vi.fn(() => {
      throw undefined;
    });
    const error = await runTasks(letters('ab xy'), task).catch((reason) => reason);
    expect([task.mock.calls.length, error.errors, error.skipped]).toEqual([
      1,
      [undefined],
      [...'bxy'],
    ]);
  });

  test('an abort reaches the running tasks, and keeps the results so far', async () => {
    const controller = new AbortController();
    const run = startByHand(letters('ab bc'), { signal: controller.signal, onError: 'continue' });
    await run.finish('a');
    controller.abort('enough');
    await settle();
    expect([...run.tasks.values()].map(({ signal }) => signal.aborted)).toEqual([false, true]);
    expect(run.outcome).toBeUndefined();
    await run.finish('b');
    expect(run.outcome).toMatchObject({ name: 'TaskError', cause: 'enough', skipped: ['c'] });
    expect([...run.outcome.results.keys()]).toEqual(['a', 'b']);
  });

  test('an abort goes round the running tasks in the order of their starts', async () => {
    const controller = new AbortController();
    const run = startByHand(letters('af bg ch dh eh'), { signal: controller.signal });
    for (const vertex of 'aced') await run.finish(vertex);
    const aborted: string[] = [];
    for (const [vertex, { signal }] of run.tasks) signal.onabort = () => aborted.push(vertex);
    controller.abort('enough');
    expect(aborted).toEqual(['b', 'f', 'h']);
  });

  test('a promise that reports twice does not end the run while another task is running', async () => {
    const faulty: any = Promise.resolve();
    faulty.then = (succeed) => [succeed, succeed].forEach((report) => queueMicrotask(report));
    const slow = settle().then(() => 'late');
    const graph = Graph.from([], { vertices: ['faulty', 'slow'] });
    const results = await runTasks(graph, (vertex) => (vertex === 'slow' ? slow : faulty));
    expect(results.get('slow')).toBe('late');
  });

  test('an aborted signal starts nothing, and no listener is left behind', async () => {
    const run = startByHand(letters('ab'), { signal: AbortSignal.abort('early') });
    await settle();
    expect([run.started(), run.outcome.cause, run.outcome.skipped]).toEqual([
      '',
      'early',
      [...'ab'],
    ]);
    const { signal } = new AbortController();
    await runTasks(letters('ab'), () => 1, { signal });
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('an onProgress that throws stops the run and loses no result', async () => {
    const onProgress = () => JSON.parse('{');
    const error = await runTasks(letters('ab'), () => 1, { onProgress }).catch((reason) => reason);
    expect(error.cause).toBeInstanceOf(SyntaxError);
    expect([error.results, error.skipped]).toEqual([new Map([['a', 1]]), ['b']]);
  });
});

test.each<[Graph<string>, any, any]>([
  [letters('xy ab ba'), {}, CycleError],
  [letters('ab', false), {}, IllegalStateException],
  [letters('ab'), 4, TypeError],
  [letters('ab'), { concurrency: 0 }, RangeError],
  [letters('ab'), { concurrency: 1.5 }, RangeError],
  [letters('ab'), { onError: 'ignore' }, TypeError],
  [letters('ab'), { onProgress: true }, TypeError],
  [letters('ab'), { signal: {} }, TypeError],
  [letters('ab'), { priority: (vertex: string) => (vertex === 'a' ? 0 : NaN) }, RangeError],
])('bad input rejects before anything starts: %#', async (graph, options, error) => {
  const task = vi.fn();
  await expect(runTasks(graph, task, options)).rejects.toThrow(error);
  expect(task).not.toHaveBeenCalled();
});

test('every task runs in the async context of the run, whoever added it', async () => {
  const storage = new AsyncLocalStorage();
  const work = async (task, { addTask }) => {
    if (task < 3) storage.run('inner', () => addTask(task + 1));
    await new Promise(setImmediate);
    return storage.getStore();
  };
  const results = await storage.run('run', () => runTasks(new Graph<number>().addVertex(0), work));
  expect([...results.values()]).toEqual(['run', 'run', 'run', 'run']);
});

test('the error tells the tasks that were aborted from those that failed', async () => {
  const work = async (task, { signal }) => {
    if (task === 'a') throw new Error('broken');
    await new Promise((stop) => signal.addEventListener('abort', stop));
    throw {
      b: signal.reason,
      c: new Error('step', { cause: new DOMException('', 'AbortError') }),
      d: new Error('own'),
    }[task];
  };
  const error = await runTasks(Graph.from([], { vertices: [...'abcd'] }), work).catch(
    (thrown) => thrown,
  );
  expect(error.message).toContain('(0 done, 2 failed, 2 aborted, 0 skipped)');
  expect([error.aborted, error.failed.size]).toEqual([['b', 'c'], 4]);
});
