import { expect, test, vi } from 'vitest';
import { letters, thrownBy } from '../../testing/model.js';
import { CycleError, Graph, runTasks, type RunContext } from '../index.js';

const orderOf = async (run: Promise<Map<string, unknown>>) => [...(await run).keys()].join('');

test('a path through a vertex that is left out keeps the order', async () => {
  const graph = Graph.from(letters('ab bc').edges(), { vertices: 'cba' });
  expect(await orderOf(runTasks(graph, () => 0, { only: ['c', 'a', 'c'] }))).toBe('ac');
});

test('an empty choice runs nothing, even in a graph with a cycle', async () => {
  expect(await runTasks(letters('ab ba'), () => 0, { only: [] })).toEqual(new Map());
});

test('a cycle is an error only if a chosen vertex lies on it', async () => {
  const graph = letters('cd ab bc cb');
  expect(await orderOf(runTasks(graph, () => 0, { only: ['d', 'a'] }))).toBe('ad');
  const task = vi.fn();
  const error = await runTasks(graph, task, { only: ['a', 'b'] }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(CycleError);
  expect(error.cycle).toEqual(['b', 'c', 'b']);
  expect(task).not.toHaveBeenCalled();
});

test('priority and needs are asked only about the chosen tasks', async () => {
  const priority = vi.fn(() => 0);
  const needs = vi.fn(() => undefined);
  await runTasks(letters('ab bc'), () => 0, { only: ['b'], priority, resources: {}, needs });
  expect(priority.mock.calls).toEqual([['b']]);
  expect(needs.mock.calls).toEqual([['b']]);
});

test('a vertex that was left out can be added, and its dependents then wait for it', async () => {
  const run = runTasks(
    letters('ad bc cd'),
    (task, { addTask }) => void (task === 'a' && addTask('b')),
    { only: ['a', 'd'], priority: (task) => (task === 'b' ? 1 : 0) },
  );
  expect(await orderOf(run)).toBe('abd');
});

test('a left-out vertex holds nothing up from the moment its prerequisites end', async () => {
  let addTask!: RunContext<string>['addTask'];
  const run = runTasks(letters('ab xy'), (_, context) => (addTask = context.addTask), {
    only: ['a', 'x'],
    // This would throw if `x`, which has started, still had to wait.
    onProgress: () => addTask('x', { after: ['b'] }),
  });
  expect(await orderOf(run)).toBe('ax');
});

test('the cycle of an added task is a real path, also through a cycle that is left out', async () => {
  let error!: CycleError;
  await runTasks(
    letters('ab bc cd db de'),
    (_, { addTask }) => (error = thrownBy(() => addTask('x', { after: ['e'], before: ['b'] }))),
    { only: ['a'] },
  );
  expect(error.cycle).toEqual([...'xbcdex']);
});

test.each([
  [['z'], 'must be in the graph, received "z"'],
  ['a', 'only must be a list of tasks'],
  [1, 'only must be iterable'],
  [true, 'only must be iterable'],
  [null, 'only must be iterable'],
  [[42], 'received 42'],
])('only: %j rejects before anything starts', async (only: any, message) => {
  const task = vi.fn();
  await expect(runTasks(letters('ab'), task, { only })).rejects.toThrow(message);
  expect(task).not.toHaveBeenCalled();
});
