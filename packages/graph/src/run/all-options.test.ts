import { setImmediate as settle } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editedGraphs, thrownBy, type Model } from '../../testing/model.js';
import { IllegalStateException, runTasks, type RunContext } from '../index.js';

const LIMITS = { cpu: 6, memory: 10, database: 1 };
const NAMES = Object.keys(LIMITS) as (keyof typeof LIMITS)[];

const picks = fc.array(fc.nat(), { maxLength: 2 });
const additions = fc.record({ isKnown: fc.boolean(), pick: fc.nat(), after: picks, before: picks });
const amounts = (limit: number) => fc.oneof(fc.constant(0), fc.noBias(fc.nat(limit)));
const traits = fc.record({
  isChosen: fc.boolean(),
  fails: fc.noBias(fc.nat(11)).map((roll) => roll === 0),
  priority: fc.nat(3),
  needs: fc.record({ cpu: amounts(6), memory: amounts(10), database: amounts(1) }),
});
const scenarios = fc.record({
  pair: editedGraphs('acyclic', 'acyclic', 'directed'),
  traitList: fc.array(traits, { minLength: 4, maxLength: 30, size: 'max' }),
  steps: fc.array(fc.tuple(fc.option(additions, { freq: 3 }), fc.nat()), { size: 'medium' }),
  concurrency: fc.constantFrom(1, 3, Infinity),
  onError: fc.constantFrom('continue', 'continue', 'stop'),
  abortAt: fc.option(fc.nat(40), { freq: 2 }),
  usesOnly: fc.boolean(),
  usesResources: fc.boolean(),
});

const isOnCycle = (model: Model, vertex: number) => model.reachable(vertex).includes(vertex);

test('with any mix of options, order and limits hold, and every run ends', async () => {
  const seen = new Set<string>();
  const property = fc.asyncProperty(scenarios, async (scenario) => {
    const { pair, traitList, steps, concurrency, onError, abortAt, usesResources } = scenario;
    const { graph, model } = pair;
    const traitsOf = (vertex: number) => traitList[vertex % traitList.length];
    const usesOnly = scenario.usesOnly || model.vertices.some((v) => isOnCycle(model, v));
    const tasks = new Set(
      model.vertices.filter((v) => !usesOnly || (traitsOf(v).isChosen && !isOnCycle(model, v))),
    );
    const started: number[] = [];
    const done: number[] = [];
    const failed: number[] = [];
    const running = new Map<number, () => void>();
    // An assertion inside a callback would only fail its task, so faults are collected.
    const faults: string[] = [];
    const controller = new AbortController();
    let isStopped = false;
    let addTask!: RunContext<number>['addTask'];
    let outcome: any;

    const unfinishedUpTo = (vertex: number) =>
      [...tasks].filter(
        (task) =>
          !done.includes(task) && (task === vertex || model.reachable(task).includes(vertex)),
      );
    const isReady = (task: number) => unfinishedUpTo(task).length === 1;

    runTasks(
      graph,
      async (task, context) => {
        addTask = context.addTask;
        if (isStopped || started.includes(task) || !tasks.has(task)) faults.push(`${task} ran`);
        if (!isReady(task)) faults.push(`${task} started early`);
        started.push(task);
        const ended = new Promise<void>((resolve) => running.set(task, resolve));
        if (running.size > concurrency) faults.push('too many tasks');
        for (const name of usesResources ? NAMES : []) {
          const used = [...running.keys()].reduce((sum, v) => sum + traitsOf(v).needs[name], 0);
          if (used > LIMITS[name]) faults.push(`${name} is overdrawn`);
        }
        await ended;
        if (traitsOf(task).fails) throw task;
      },
      {
        concurrency,
        onError,
        signal: controller.signal,
        priority: (task) => traitsOf(task).priority,
        only: usesOnly ? tasks : undefined,
        resources: usesResources ? LIMITS : undefined,
        needs: usesResources ? (task) => traitsOf(task).needs : undefined,
        onProgress({ completed, total }) {
          if (completed !== done.length + failed.length) faults.push('completed is wrong');
          if (total !== tasks.size) faults.push('total is wrong');
        },
      },
    ).then(
      (results) => (outcome = { results, failed: new Map(), skipped: [] }),
      (error) => (outcome = error),
    );

    function add(task: number, after: number[], before: number[]): void {
      const hasStarted = started.includes(task);
      const waitsFor = after.filter((other) =>
        hasStarted ? unfinishedUpTo(other).length > 0 : !done.includes(other),
      );
      const follows = [task, ...before].flatMap((other) => model.reachable(other)).concat(before);
      const mustWait = (hasStarted ? [] : model.reachable(task)).concat(
        before.flatMap((other) => [other, ...model.reachable(other)]),
      );
      const isRefused =
        mustWait.some((other) => other === task || started.includes(other)) ||
        (hasStarted && waitsFor.length > 0) ||
        waitsFor.some((other) => other === task || follows.includes(other));
      if (isRefused) {
        const error = thrownBy(() => addTask(task, { after, before }));
        expect(error).toBeInstanceOf(IllegalStateException);
        seen.add(error.name);
        return;
      }
      addTask(task, { after, before });
      if (model.vertices.includes(task) && !tasks.has(task)) seen.add('added a left-out vertex');
      tasks.add(task);
      model.addVertex(task);
      if (!hasStarted) for (const other of waitsFor) model.addEdge(other, task, 1);
      if (!done.includes(task)) for (const other of before) model.addEdge(task, other, 1);
    }

    const known = (pick: number) => model.vertices[pick % model.vertices.length];
    for (let step = 0; running.size > 0; step++) {
      const [addition, pick] = steps[step] ?? [null, step];
      if (addition) {
        const task = addition.isKnown ? known(addition.pick) : 1000 + step;
        add(task, addition.after.map(known), addition.before.map(known));
        await settle();
      }
      if (step === abortAt) {
        isStopped = true;
        controller.abort();
      }
      const [task, end] = [...running][pick % running.size];
      running.delete(task);
      (traitsOf(task).fails ? failed : done).push(task);
      isStopped ||= traitsOf(task).fails && onError === 'stop';
      end();
      await settle();
    }
    await settle();

    expect(faults).toEqual([]);
    expect([...outcome.results.keys()]).toEqual(done);
    expect([...outcome.failed.keys()]).toEqual(failed);
    const unstarted = model.vertices.filter((v) => tasks.has(v) && !started.includes(v));
    expect(outcome.skipped).toEqual(unstarted);
    if (!isStopped) expect(unstarted.filter(isReady)).toEqual([]);
    if (!isStopped && unstarted.length > 0) seen.add('skipped after a failure');
  });
  await fc.assert(property, { numRuns: 300 });
  expect([...seen].sort()).toEqual([
    'CycleError',
    'IllegalStateException',
    'added a left-out vertex',
    'skipped after a failure',
  ]);
}, 30_000);
