import { descendants } from '@ordkit/graph';
import { expect, test } from 'vitest';
import { PROJECT, SECONDS } from './project';
import { simulate, type BuildSettings, type Frame } from './simulation';

const COLD: BuildSettings = { workers: 3, revisions: new Map(), failing: new Set(), cached: [] };
const endOf = (changes: Partial<BuildSettings>) =>
  simulate({ ...COLD, ...changes }).history.lastNode!.value;
const tasksIn = ({ states }: Frame, state: string) =>
  new Set([...states.keys()].filter((task) => states.get(task) === state));

test.each([1, 2, 3, 4, 5])('%i workers run each task once, after its prerequisites', (workers) => {
  const { runs } = endOf({ workers });
  expect(runs.map(({ task }) => task).sort()).toEqual([...SECONDS.keys()].sort());
  const runOf = new Map(runs.map((run) => [run.task, run]));
  for (const [from, to] of PROJECT.edges()) {
    expect(runOf.get(to)!.start).toBeGreaterThanOrEqual(runOf.get(from)!.end);
  }
  const freeAt = new Map<number, number>();
  for (const { worker, start, end } of runs) {
    expect(start).toBeGreaterThanOrEqual(freeAt.get(worker) ?? 0);
    freeAt.set(worker, end);
  }
  expect(freeAt.size).toBeLessThanOrEqual(workers);
});

test('one worker takes the sum of the work, and enough workers the critical path', () => {
  expect(endOf({ workers: 1 }).time).toBe([...SECONDS.values()].reduce((a, b) => a + b));
  expect(endOf({ workers: SECONDS.size }).time).toBe(simulate(COLD).critical.length);
});

test('a second build redoes only a changed task and what follows it', () => {
  const first = endOf({});
  const second = endOf({ cached: first.cached, revisions: new Map([['server', 1]]) });
  expect(tasksIn(second, 'built')).toEqual(new Set(['server', ...descendants(PROJECT, 'server')]));
  expect(second.time).toBeLessThan(first.time);
});

test('a failure skips what needs it, and is not cached', () => {
  const failing = new Set(['widgets']);
  const first = endOf({ failing, cached: endOf({}).cached });
  expect(tasksIn(first, 'skipped')).toEqual(new Set(descendants(PROJECT, 'widgets')));
  expect(tasksIn(endOf({ failing, cached: first.cached }), 'failed')).toEqual(failing);
});

test('a task that is fixed again finds its earlier results in the cache', () => {
  const broken = endOf({ failing: new Set(['e2e']), cached: endOf({}).cached });
  expect(tasksIn(endOf({ cached: broken.cached }), 'cached').size).toBe(SECONDS.size);
});
