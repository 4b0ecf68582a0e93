export interface Adapter<Value = number, Queue = unknown> {
  create(capacity: number): Queue;
  push(queue: Queue, value: Value, priority: number): void;
  peekPriority(queue: Queue): number;
  pop(queue: Queue): Value;
}

const adapt = <Value, Queue>(adapter: Adapter<Value, Queue>): Adapter<Value> => adapter;

export async function ourQueue<Value>(): Promise<Adapter<Value>> {
  const { PriorityQueue } = await import('@ordkit/priority-queue');
  return adapt({
    create: () => new PriorityQueue<Value>(),
    push: (queue, value: Value, priority) => queue.enqueue(value, priority),
    peekPriority: (queue) => queue.peekPriority()!,
    pop: (queue) => queue.dequeue(),
  });
}

export async function flatqueue<Value>(isTyped = false): Promise<Adapter<Value>> {
  const { default: FlatQueue } = await import('flatqueue');
  return adapt({
    create: (capacity) => new FlatQueue<Value>(isTyped ? capacity : undefined),
    push: (queue, value: Value, priority) => queue.push(value, priority),
    peekPriority: (queue) => queue.peekValue()!,
    pop: (queue) => queue.pop()!,
  });
}

export async function heapify(): Promise<Adapter> {
  const { MinQueue } = await import('heapify');
  return adapt({
    create: (capacity) => new MinQueue(capacity, [], [], Uint32Array, Float64Array as never),
    push: (queue, id: number, priority) => queue.push(id, priority),
    peekPriority: (queue) => queue.peekPriority(),
    pop: (queue) => queue.pop()!,
  });
}
