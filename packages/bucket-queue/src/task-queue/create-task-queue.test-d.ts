// Type tests: `tsc` checks this file, and nothing runs it.
import { createTaskQueue, type TaskQueue } from '../index.js';

const plain = createTaskQueue({ concurrency: 2 });
plain satisfies TaskQueue;
plain.run(async ({ signal }) => signal.aborted, { priority: 'low' }) satisfies Promise<boolean>;
// @ts-expect-error: not a default level
plain.run(() => 1, { priority: 'soon' });

const own = createTaskQueue({ concurrency: 2, levels: ['soon', 'later'] });
own.run(() => 1, { priority: 'soon' }) satisfies Promise<number>;
// @ts-expect-error: not one of its levels
own.run(() => 1, { priority: 'high' });

const full = createTaskQueue({
  concurrency: 2,
  levels: ['soon', 'later'],
  perKey: { rate: undefined },
  retry: { attempts: 3, when: (error) => error instanceof TypeError },
});
full.pauseFor(1000, 'tenant');
full.rate = { count: 1, interval: 1000 };
full.rate = undefined;
full.run(({ attempt }) => attempt, { key: {}, cost: 2, delay: 5 }) satisfies Promise<number>;
full satisfies TaskQueue<'soon' | 'later'>;
// @ts-expect-error: attempts is required
full.run(() => 1, { retry: {} });
// @ts-expect-error: nothing says at run time what the levels are
createTaskQueue<'paid'>({ concurrency: 1 });
