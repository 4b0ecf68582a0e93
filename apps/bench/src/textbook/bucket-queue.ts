import { doubles, inputLength } from '../input.js';
import { contendersOf, fold, type Trial, type Workload } from '../workload.js';

const LEVELS = 1024;

interface Adapter<Queue = unknown> {
  create(capacity: number): Queue;
  push(queue: Queue, value: number, level: number): void;
  pop(queue: Queue): number;
}

const adapt = <Queue>(adapter: Adapter<Queue>): Adapter => adapter;

const adapters = {
  async ordkit() {
    const { BucketQueue } = await import('@ordkit/bucket-queue');
    return adapt({
      create: () => new BucketQueue<number>({ levels: LEVELS }),
      push: (queue, value, level) => queue.enqueue(value, level),
      pop: (queue) => queue.dequeue()!,
    });
  },
  async 'bucket-priority-queue'() {
    const { MinBucketQueue } = await import('bucket-priority-queue');
    return adapt({
      create: () => new MinBucketQueue<number>(),
      push: (queue, value, level) => queue.push(value, level),
      pop: (queue) => queue.pop()!,
    });
  },
  async 'flatqueue (typed)'() {
    const { default: FlatQueue } = await import('flatqueue');
    return adapt({
      create: (capacity) => new FlatQueue<number>(capacity, Uint16Array),
      push: (queue, value, level) => queue.push(value, level),
      pop: (queue) => queue.pop()!,
    });
  },
};

function randomIntegers(length: number, bound: number): Int32Array {
  return Int32Array.from(doubles(length), (value) => value * bound);
}

// Each value is its own level, because the peers break ties in any order.
function trial({ create, push, pop }: Adapter, size: number, isHold: boolean): Trial {
  const levels = randomIntegers(inputLength(size), LEVELS);
  const add = (queue: unknown, start: number): unknown => {
    for (let at = start; at < start + size; at++) push(queue, levels[at], levels[at]);
    return queue;
  };
  const fill = (): number => {
    const queue = create(size);
    let checksum = 0;
    for (let start = 0; start < levels.length; start += size) {
      add(queue, start);
      for (let left = size; left > 0; left--) checksum = fold(checksum, pop(queue));
    }
    return checksum;
  };
  const hold = (): number => {
    const queue = add(create(size), 0);
    let checksum = 0;
    for (let at = size; at < levels.length; at++) {
      checksum = fold(checksum, pop(queue));
      push(queue, levels[at], levels[at]);
    }
    return checksum;
  };
  return {
    operations: levels.length,
    build: () => add(create(size), 0),
    run: isHold ? hold : fill,
  };
}

/** Four operations by id a step. They pick items from all over the queue. */
async function byId(size: number): Promise<Trial> {
  const { createLevelQueue } = await import('@ordkit/bucket-queue');
  const build = (): [ReturnType<typeof createLevelQueue<number>>, string[]] => {
    const queue = createLevelQueue<number>();
    return [queue, Array.from({ length: size }, (_, data) => queue.enqueue(data).id)];
  };
  const [queue, ids] = build();
  const picks = randomIntegers(100_000, size);
  return {
    operations: 4 * picks.length,
    build: () => build()[0],
    run() {
      let done = 0;
      for (const pick of picks) {
        const at = size - 1 - pick;
        done += +queue.moveBefore(ids[at], ids[size - 1]) + +queue.moveToEnd(ids[at]);
        done += +queue.updatePriority(ids[at], 'low') + +queue.remove(ids[at]);
        ids[at] = queue.enqueue(pick).id;
      }
      return done;
    },
  };
}

export const bucketQueueWorkloads: Workload[] = [
  ...['fill', 'hold'].map((job): Workload => ({
    name: `BucketQueue, 1,024 levels, ${job}`,
    size: 10_000,
    target: [2, 4],
    contenders: contendersOf(adapters, (adapter, size) => trial(adapter, size, job === 'hold')),
  })),
  ...[1000, 1_000_000].map((size) => ({
    name: 'createLevelQueue, by id',
    size,
    contenders: { ordkit: byId },
  })),
];
