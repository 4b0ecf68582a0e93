import { expect, test } from 'vitest';
import { sleep, underFakeTimers } from '../../testing/clock.js';
import { planFiles, readPlan, type ProjectPlan } from '../../testing/psplib.js';
import { criticalPath, runTasks } from '../index.js';

/** Runs a plan at one millisecond for each unit of time, and checks the order and the limits. */
function lengthOfRun(plan: ProjectPlan, priority?: (job: number) => number): Promise<number> {
  const { graph, duration, needs, resources } = plan;
  const running = new Set<number>();
  return underFakeTimers(async () => {
    const results = await runTasks(
      graph,
      async (job, { results }) => {
        for (const before of graph.predecessors(job)) expect(results.has(before)).toBe(true);
        running.add(job);
        for (const [name, limit] of Object.entries(resources)) {
          const used = [...running].reduce((sum, other) => sum + needs(other)[name], 0);
          expect(used).toBeLessThanOrEqual(limit);
        }
        if (duration(job) > 0) await sleep(duration(job));
        running.delete(job);
      },
      { resources, needs, priority },
    );
    expect(results.size).toBe(graph.size);
    return Date.now();
  });
}

test.each(planFiles())('%s takes its critical path when resources are ample', async (file) => {
  const plan = readPlan(file);
  const resources = { R1: 1e4, R2: 1e4, R3: 1e4, R4: 1e4 };
  expect(await lengthOfRun({ ...plan, resources })).toBe(plan.mpmTime);
});

test.each(['j30', 'j120'])(
  'the %s plans keep their limits, and gain from a priority',
  async (set) => {
    const rows = [];
    for (const file of planFiles().filter((name) => name.startsWith(set))) {
      const plan = readPlan(file);
      const { length, schedule } = criticalPath(plan.graph, { duration: plan.duration });
      const plain = await lengthOfRun(plan);
      const prioritised = await lengthOfRun(plan, (job) => schedule.get(job)!.latestStart);
      expect(plain).toBeGreaterThanOrEqual(length);
      expect(prioritised).toBeGreaterThanOrEqual(length);
      rows.push({ file, length, plain, prioritised });
    }
    expect(rows).toHaveLength(10);
    const meanExcess = (column: 'plain' | 'prioritised') =>
      (100 * rows.reduce((sum, row) => sum + row[column] / row.length - 1, 0)) / rows.length;
    console.table(rows);
    console.log(
      `${set}: ${meanExcess('plain').toFixed(1)}% longer than the critical path without a priority,`,
      `and ${meanExcess('prioritised').toFixed(1)}% with one`,
    );
    expect(meanExcess('prioritised')).toBeLessThan(meanExcess('plain'));
  },
);
