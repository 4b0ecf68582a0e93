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
