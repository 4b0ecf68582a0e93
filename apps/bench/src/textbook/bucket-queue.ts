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
function trial({ create, push, pop }: Adapter, size: number): Trial {
  const levels = randomIntegers(inputLength(size), LEVELS);
  const add = (queue: unknown, start: number): unknown => {
    for (let at = start; at < start + size; at++) push(queue, levels[at], levels[at]);
    return queue;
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
    run: hold,
  };
}

export const bucketQueueWorkloads: Workload[] = [
  {
    name: 'BucketQueue, 1,024 levels, hold',
    size: 10_000,
    target: [2, 4],
    contenders: contendersOf(adapters, trial),
  },
];
