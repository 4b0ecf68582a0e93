import { createTaskQueue } from '@ordkit/bucket-queue';

type Limit = <Args extends unknown[], Result>(
  work: (...args: Args) => Result | PromiseLike<Result>,
  ...args: Args
) => Promise<Result>;

export default function pLimit(concurrency: number): Limit {
  const queue = createTaskQueue({ concurrency });
  return (work, ...args) => queue.run(() => work(...args));
}
