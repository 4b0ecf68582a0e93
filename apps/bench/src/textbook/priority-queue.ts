import { doubles, inputLength } from '../input.js';
import { flatqueue, heapify, ourQueue, type Adapter } from '../libraries/queues.js';
import { contendersOf, type Trial, type Workload } from '../workload.js';

const adapters: Record<string, () => Promise<Adapter>> = {
  ordkit: ourQueue,
  flatqueue,
  'flatqueue (typed)': () => flatqueue(true),
  heapify,
};

type Draw = (random: () => number, step: number) => number;

/** A few priorities are far above the rest, which spoils an even split into buckets. */
const heavyTailed: Draw = (random) => (1 - random()) ** -2;

// The peers break ties in any order, so checksums follow the order of the priorities alone.
function fill({ create, push, peekPriority, pop }: Adapter, size: number, draw?: Draw): Trial {
  const priorities = doubles(inputLength(size), draw);
  const add = (queue: unknown, start: number): unknown => {
    for (let id = 0; id < size; id++) push(queue, id, priorities[start + id]);
    return queue;
  };
  const remove = (queue: unknown): number => {
    let checksum = 0;
    let ids = 0;
    for (let rank = 0; rank < size; rank++) {
      checksum += rank * peekPriority(queue);
      ids ^= pop(queue);
    }
    return checksum + ids;
  };
  return {
    operations: priorities.length,
    build: () => add(create(size), 0),
    run() {
      const queue = create(size);
      let checksum = 0;
      for (let start = 0; start < priorities.length; start += size) {
        checksum += remove(add(queue, start));
      }
      return checksum;
    },
  };
}

function hold(adapter: Adapter, size: number): Trial {
  const { create, push, peekPriority, pop } = adapter;
  const steps = doubles(size + Math.max(inputLength(size), 3 * size));
  return {
    operations: steps.length,
    run() {
      const queue = create(size);
      for (let id = 0; id < size; id++) {
        push(queue, id, steps[id]);
      }
      let checksum = 0;
      for (let step = size; step < steps.length; step++) {
        const priority = peekPriority(queue);
        push(queue, pop(queue), priority + steps[step]);
        checksum += priority;
      }
      return checksum;
    },
  };
}

export const priorityQueueWorkloads: Workload[] = [
  {
    name: 'PriorityQueue, hold',
    size: 100,
    target: [1, 1.5],
    contenders: contendersOf(adapters, hold),
  },
  {
    name: 'PriorityQueue, fill',
    size: 1_000_000,
    target: [1.3, 4],
    contenders: contendersOf(adapters, fill),
  },
  {
    name: 'PriorityQueue, fill, heavy-tailed',
    size: 100_000,
    target: [1, 2],
    contenders: contendersOf(adapters, (adapter, size) => fill(adapter, size, heavyTailed)),
  },
];
