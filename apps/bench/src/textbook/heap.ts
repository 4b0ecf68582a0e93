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
  isReused = true,
): Trial {
  const add = (heap: unknown, start: number): unknown => {
    for (let at = start; at < start + size; at++) push(heap, values[at] as never);
    return heap;
  };
  return {
    operations: values.length,
    build: () => add(create(order), 0),
    run() {
      let heap = create(order);
      let checksum = 0;
      for (let start = 0; start < values.length; start += size) {
        heap = add(isReused ? heap : create(order), start);
        for (let left = size; left > 0; left--) checksum = fold(checksum, digest(pop(heap) as T));
      }
      return checksum;
    },
  };
}

function fillWithJobs(adapter: Adapter, size: number, isReused = true): Trial {
  const jobs = Array.from(doubles(inputLength(size)), (due, id) => ({ id, due }));
  return fill(adapter, size, BY_DUE, jobs, (job) => job.id, isReused);
}

function fillWithDoubles(adapter: Adapter, size: number): Trial {
  return fill(adapter, size, BY_NUMBER, doubles(inputLength(size)), (value) => (value * 1e9) | 0);
}

/** As in an application, the engine has seen the library serve other orders and types. */
function fillAmongOthers(adapter: Adapter, size: number): Trial {
  const exercise = <T>(order: Order<T>, make: (value: number) => T): void => {
    const heap = adapter.create(order);
    for (const value of doubles(20_000)) adapter.push(heap, make(value) as never);
    while (adapter.pop(heap) !== undefined);
  };
  exercise(BY_NUMBER, (value) => value);
  exercise({ compare: (a, b) => (a < b ? -1 : +(a > b)), isLess: (a, b) => a < b }, String);
  exercise<number[]>({ compare: (a, b) => a[0] - b[0], isLess: (a, b) => a[0] < b[0] }, Array.of);
  return fillWithJobs(adapter, size);
}

const withComparator = { ordkit: ourHeap, ...heapPeers };

export const heapWorkloads: Workload[] = [
  ...[1000, 100_000].map((size): Workload => ({
    name: 'Heap, objects, fill a new heap',
    size,
    target: [1, 2],
    contenders: contendersOf(withComparator, (adapter, size) => fillWithJobs(adapter, size, false)),
  })),
  {
    name: 'Heap, objects, refill one heap',
    size: 100_000,
    target: [1, 2],
    contenders: contendersOf(withComparator, fillWithJobs),
  },
  {
    name: 'Heap, fill, four comparators in use',
    size: 10_000,
    contenders: contendersOf(withComparator, fillAmongOthers),
  },
  {
    name: 'MinHeap, fill',
    size: 10_000,
    target: [1.5, 3],
    contenders: contendersOf({ ordkit: ourMinHeap, ...heapPeers }, fillWithDoubles),
  },
];
