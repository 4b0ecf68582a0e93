import { doubles, inputLength } from '../input.js';
import {
  BY_DUE,
  heapPeers,
  ourHeap,
  ourMinHeap,
  type Adapter,
  type Order,
} from '../libraries/heaps.js';
import { contendersOf, fold, type Trial, type Workload } from '../workload.js';

const BY_NUMBER: Order<number> = { compare: (a, b) => a - b, isLess: (a, b) => a < b };

function fill<T>(
  { create, push, pop }: Adapter,
  size: number,
  order: Order<T>,
  values: ArrayLike<T>,
  digest: (value: T) => number,
): Trial {
  const add = (heap: unknown, start: number): unknown => {
    for (let at = start; at < start + size; at++) push(heap, values[at] as never);
    return heap;
  };
  return {
    operations: values.length,
    build: () => add(create(order), 0),
    run() {
      let checksum = 0;
      for (let start = 0; start < values.length; start += size) {
        const heap = add(create(order), start);
        for (let left = size; left > 0; left--) checksum = fold(checksum, digest(pop(heap) as T));
      }
      return checksum;
    },
  };
}

function fillWithJobs(adapter: Adapter, size: number): Trial {
  const jobs = Array.from(doubles(inputLength(size)), (due, id) => ({ id, due }));
  return fill(adapter, size, BY_DUE, jobs, (job) => job.id);
}

function fillWithDoubles(adapter: Adapter, size: number): Trial {
  return fill(adapter, size, BY_NUMBER, doubles(inputLength(size)), (value) => (value * 1e9) | 0);
}

const withComparator = { ordkit: ourHeap, ...heapPeers };

export const heapWorkloads: Workload[] = [
  {
    name: 'Heap, objects, fill',
    size: 100_000,
    target: [1, 2],
    contenders: contendersOf(withComparator, fillWithJobs),
  },
  {
    name: 'MinHeap, fill',
    size: 10_000,
    target: [1.5, 3],
    contenders: contendersOf({ ordkit: ourMinHeap, ...heapPeers }, fillWithDoubles),
  },
];
