/** One order in both forms, so that no library pays for a wrapper. */
export interface Order<T> {
  compare: (a: T, b: T) => number;
  isLess: (a: T, b: T) => boolean;
}

export interface Adapter<Heap = unknown> {
  create(order: Order<never>): Heap;
  push(heap: Heap, value: never): void;
  pop(heap: Heap): unknown;
}

export const adapt = <Heap>(adapter: Adapter<Heap>): Adapter => adapter;

export const heapPeers = {
  async tinyqueue() {
    const { default: TinyQueue } = await import('tinyqueue');
    return adapt({
      create: ({ compare }) => new TinyQueue([], compare),
      push: (heap, value) => heap.push(value),
      pop: (heap) => heap.pop(),
    });
  },
  async fastpriorityqueue() {
    const { default: FastPriorityQueue } = await import('fastpriorityqueue');
    return adapt({
      create: ({ isLess }) => new FastPriorityQueue(isLess),
      push: (heap, value) => heap.add(value),
      pop: (heap) => heap.poll(),
    });
  },
  async mnemonist() {
    const { Heap } = await import('mnemonist');
    return adapt({
      create: ({ compare }) => new Heap(compare),
      push: (heap, value) => heap.push(value),
      pop: (heap) => heap.pop(),
    });
  },
  async 'js-sdsl'() {
    const { PriorityQueue } = await import('js-sdsl');
    return adapt({
      create: ({ compare }) => new PriorityQueue([], compare, false),
      push: (heap, value) => heap.push(value),
      pop: (heap) => heap.pop(),
    });
  },
  async 'heap-js'() {
    const { Heap } = await import('heap-js');
    return adapt({
      create: ({ compare }) => new Heap(compare),
      push: (heap, value) => heap.add(value),
      pop: (heap) => heap.pop(),
    });
  },
};

export async function ourHeap(): Promise<Adapter> {
  const { Heap } = await import('@ordkit/heap');
  return adapt({
    create: ({ compare }) => new Heap({ comparator: compare }),
    push: (heap, value) => heap.push(value),
    pop: (heap) => heap.pop(),
  });
}

export async function ourMinHeap(): Promise<Adapter> {
  const { MinHeap } = await import('@ordkit/heap');
  return adapt({
    create: () => new MinHeap(),
    push: (heap, value) => heap.push(value),
    pop: (heap) => heap.pop(),
  });
}

export interface Job {
  id: number;
  due: number;
}

export const BY_DUE: Order<Job> = {
  compare: (a, b) => a.due - b.due,
  isLess: (a, b) => a.due < b.due,
};
