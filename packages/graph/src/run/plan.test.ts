import { setImmediate as settle } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedGraphs, letters, thrownBy } from '../../testing/model.js';
import { CycleError, Graph, IllegalStateException, runTasks, type RunContext } from '../index.js';

const picks = fc.array(fc.nat(), { maxLength: 2 });
const steps = fc.array(
  fc.record({ isKnown: fc.boolean(), pick: fc.nat(), after: picks, before: picks }),
  { maxLength: 40, size: 'max' },
);

test('added tasks keep every order, and a refused one adds nothing', async () => {
  const outcomes = new Set<string>();
  const concurrencies = fc.constantFrom(1, 3, Infinity);
  const property = fc.asyncProperty(
    editedGraphs('acyclic'),
    steps,
    concurrencies,
    async ({ graph, model }, list, concurrency) => {
      const edgesAtFirst = graph.edges();
      const started: number[] = [];
      const done: number[] = [];
      const running: (() => void)[] = [];
      let addTask!: RunContext<number>['addTask'];
      const run = runTasks(
        graph,
        async (vertex, context) => {
          expect(done).toEqual(expect.arrayContaining(model.predecessors(vertex)));
          expect(running.length).toBeLessThan(concurrency);
          started.push(vertex);
          addTask = context.addTask;
          await new Promise<void>((resolve) => running.push(resolve));
          done.push(vertex);
        },
        { concurrency },
      );

      const known = (pick: number) => model.vertices[pick % model.vertices.length];
      for (let step = 0; running.length > 0; step++) {
        if (step < list.length) {
          const task = list[step].isKnown ? known(list[step].pick) : 1000 + step;
          const after = list[step].after.map(known);
          const before = list[step].before.map(known);
          const waitsFor = after.filter((other) => !done.includes(other));
          const follows = [task, ...before].flatMap((other) => model.reachable(other));
          const isRefused =
            before.some((other) => other === task || started.includes(other)) ||
            (started.includes(task) && waitsFor.length > 0) ||
            waitsFor.some((other) => [task, ...before, ...follows].includes(other)) ||
            follows.includes(task);
          if (isRefused) {
            const error = thrownBy(() => addTask(task, { after, before }));
            expect(error).toBeInstanceOf(IllegalStateException);
            outcomes.add(error.name);
          } else {
            addTask(task, { after, before });
            model.addVertex(task);
            for (const other of waitsFor) model.addEdge(other, task, 1);
            for (const other of before) model.addEdge(task, other, 1);
            outcomes.add('added');
          }
        }
        if (step % 2) running.splice(step % running.length, 1)[0]();
        await settle();
      }
      expect(new Set((await run).keys())).toEqual(new Set(model.vertices));
      expect(started).toHaveLength(model.vertices.length);
      expect(graph.edges()).toEqual(edgesAtFirst);
    },
  );
  await fc.assert(property);
  expect(outcomes).toEqual(new Set(['added', 'CycleError', 'IllegalStateException']));
});

test('the error for a cycle carries it', async () => {
  let error!: CycleError;
  const results = await runTasks(letters('ab bc cd'), (task, { addTask }) => {
    if (task === 'a') error = thrownBy(() => addTask('x', { after: ['d'], before: ['b'] }));
  });
  expect(error).toBeInstanceOf(CycleError);
  expect(error.cycle).toEqual(['x', 'b', 'c', 'd', 'x']);
  expect([...results.keys()]).toEqual(['a', 'b', 'c', 'd']);
});

test('an added task has its priority, counts in the total, and is skipped after a failure', async () => {
  const totals: number[] = [];
  const error = await runTasks(
    letters('ab'),
    (task, { addTask }) => {
      if (task === 'urgent') throw new Error('broken');
      if (task !== 'a') return;
      addTask('urgent');
      addTask('later', { after: ['urgent'] });
    },
    {
      concurrency: 1,
      priority: (task) => (task === 'urgent' ? 0 : 1),
      onProgress: ({ total }) => totals.push(total),
    },
  ).catch((thrown) => thrown);
  expect(totals).toEqual([4, 4]);
  expect(error.skipped).toEqual(['b', 'later']);
});

test('a bad list, an unknown task and a run that has ended are refused', async () => {
  let kept!: RunContext<string>['addTask'];
  const results = await runTasks(new Graph<string>().addVertex('a'), (_, { addTask }) => {
    kept = addTask;
    expect(() => addTask('x', { after: 'a' })).toThrow('after must be a list of tasks');
    expect(() => addTask('x', { before: ['z'] })).toThrow('must be in the run, received "z"');
  });
  expect([...results.keys()]).toEqual(['a']);
  expect(() => kept('x')).toThrow('the run must not have ended');
});
