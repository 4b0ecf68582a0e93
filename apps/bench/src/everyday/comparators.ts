import type { Comparator } from '@ordkit/heap';
import type { PriorityQueueOptions } from '@ordkit/priority-queue';
import { doubles } from '../input.js';
import { adapt, BY_DUE, heapPeers, type Adapter, type Job } from '../libraries/heaps.js';
import { contendersOf, fold, type Trial, type Workload } from '../workload.js';

const OPERATIONS = 300_000;

function hold({ create, push, pop }: Adapter, size: number): Trial {
  const delays = doubles(OPERATIONS, (random) => -Math.log(1 - random()));
  return {
    operations: OPERATIONS,
    run() {
      const heap = create(BY_DUE);
      for (let id = 0; id < size; id++) push(heap, { id, due: delays[id] } as never);
      let checksum = 0;
      for (let id = size; id < OPERATIONS; id++) {
        const job = pop(heap) as Job;
        push(heap, { id, due: job.due + delays[id] } as never);
        checksum = fold(checksum, job.id);
      }
      return checksum;
    },
  };
}

async function queueWith(options: PriorityQueueOptions<Job>): Promise<Adapter> {
  const { PriorityQueue } = await import('@ordkit/priority-queue');
  return adapt({
    create: () => new PriorityQueue(options),
    push: (queue, job) => queue.enqueue(job),
    pop: (queue) => queue.dequeue(),
  });
}

async function heapBy(selector: 'due' | ((job: Job) => number)): Promise<Adapter> {
  const { by, Heap } = await import('@ordkit/heap');
  const comparator: Comparator<Job> = by<Job>(selector);
  return adapt({
    create: () => new Heap({ comparator }),
    push: (heap, job) => heap.push(job),
    pop: (heap) => heap.pop(),
  });
}

/** The peers get a plain comparator in every row. */
function row(name: string, target: Workload['target'], ordkit: () => Promise<Adapter>): Workload {
  const { tinyqueue, fastpriorityqueue } = heapPeers;
  const contenders = contendersOf({ ordkit, tinyqueue, fastpriorityqueue }, hold);
  return { name, size: 1000, target, contenders };
}

export const queuesWithComparators: Workload[] = [
  row('PriorityQueue, a comparator, hold', [0.9, 1.3], () =>
    queueWith({ comparator: BY_DUE.compare }),
  ),
  row('PriorityQueue, the priority option, hold', [1.3, 2.5], () =>
    queueWith({ priority: (job) => job.due }),
  ),
];

export const everydayHeaps: Workload[] = [
  row('Heap, by(function), hold', [0.9, 1], () => heapBy((job) => job.due)),
  row("Heap, by('path'), hold", [0.8, 1], () => heapBy('due')),
];
