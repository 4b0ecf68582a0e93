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

const SHAPES: Record<string, Draw> = {
  ties: (random) => Math.floor(random() * 10),
  sorted: (_random, step) => step,
  reversed: (_random, step) => -step,
  clustered: (random) => Math.floor(random() * 20) * 1e6 + random(),
  'heavy-tailed': (random) => (1 - random()) ** -2,
};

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

function hold(adapter: Adapter, size: number, backlogShare = 0): Trial {
  const { create, push, peekPriority, pop } = adapter;
  const steps = doubles(size + Math.max(inputLength(size), 3 * size));
  return {
    operations: steps.length,
    run() {
      const queue = create(size);
      for (let id = 0; id < size; id++) {
        push(queue, id, id < backlogShare * size ? 1e9 * (1 + steps[id]) : steps[id]);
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

const BY_SIZE: Pick<Workload, 'size' | 'target'>[] = [
  { size: 100, target: [1, 1.5] },
  { size: 10_000, target: [1.3, 3] },
  { size: 1_000_000, target: [1.3, 4] },
];
const AWKWARD: Pick<Workload, 'size' | 'target'> = { size: 100_000, target: [1, 2] };

export const priorityQueueWorkloads: Workload[] = [
  ...BY_SIZE.flatMap((scale) => [
    { ...scale, name: 'PriorityQueue, fill', contenders: contendersOf(adapters, fill) },
    { ...scale, name: 'PriorityQueue, hold', contenders: contendersOf(adapters, hold) },
  ]),
  ...Object.entries(SHAPES).map(([shape, draw]) => ({
    ...AWKWARD,
    name: `PriorityQueue, fill, ${shape}`,
    contenders: contendersOf(adapters, (adapter, size) => fill(adapter, size, draw)),
  })),
  {
    ...AWKWARD,
    name: 'PriorityQueue, hold, 99% far backlog',
    contenders: contendersOf(adapters, (adapter, size) => hold(adapter, size, 0.99)),
  },
];
