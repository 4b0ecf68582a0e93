import { DELAWARE_JUNCTIONS, readDelaware } from '../delaware.js';
import { doubles, flatStrings } from '../input.js';
import type { Job } from '../libraries/heaps.js';
import { flatqueue, ourQueue, type Adapter } from '../libraries/queues.js';
import { contendersOf, fold, needsData, type Trial, type Workload } from '../workload.js';

const OPERATIONS = 400_000;

const queues = { ordkit: ourQueue, flatqueue };

function useOnce({ create, push, pop }: Adapter<Job>, size: number, taken: number): Trial {
  const dues = doubles(OPERATIONS);
  const jobs = Array.from({ length: size }, (_, id) => ({ id, due: 0 }));
  const build = (start = 0): unknown => {
    const queue = create(size);
    for (let at = 0; at < size; at++) push(queue, jobs[at], dues[start + at]);
    return queue;
  };
  return {
    operations: OPERATIONS,
    build: () => build(),
    run() {
      let checksum = 0;
      for (let start = 0; start < OPERATIONS; start += size) {
        const queue = build(start);
        for (let left = taken; left > 0; left--) checksum = fold(checksum, pop(queue).id);
      }
      return checksum;
    },
  };
}

/** A simulation in which each event schedules a later one. */
function simulate({ create, push, pop }: Adapter<Job>, size: number): Trial {
  const delays = doubles(OPERATIONS, (random) => -Math.log(1 - random()));
  return {
    operations: OPERATIONS,
    run() {
      const queue = create(size);
      for (let id = 0; id < size; id++) push(queue, { id, due: delays[id] }, delays[id]);
      let checksum = 0;
      for (let id = size; id < OPERATIONS; id++) {
        const event = pop(queue);
        const due = event.due + delays[id];
        push(queue, { id, due }, due);
        checksum = fold(checksum, event.id);
      }
      return checksum;
    },
  };
}

function dijkstra({ create, push, peekPriority, pop }: Adapter, size: number): Trial {
  const exits = Array.from({ length: size + 1 }, () => [] as { to: number; length: number }[]);
  for (const [from, to, length] of readDelaware()) exits[from].push({ to, length });
  const totalFrom = (start: number): number => {
    const distances = new Float64Array(size + 1).fill(Infinity);
    const queue = create(size);
    distances[start] = 0;
    push(queue, start, 0);
    let total = 0;
    for (let distance; (distance = peekPriority(queue)) !== undefined;) {
      const from = pop(queue);
      if (distance > distances[from]) continue;
      total += distance;
      for (const { to, length } of exits[from]) {
        if (distance + length >= distances[to]) continue;
        distances[to] = distance + length;
        push(queue, to, distance + length);
      }
    }
    return total;
  };
  const starts = Array.from(doubles(5), (place) => 1 + Math.floor(place * size));
  return {
    operations: starts.length * size,
    run: () => starts.reduce((sum, start) => sum + totalFrom(start), 0),
  };
}

interface Keyed {
  set(key: string, priority: number): unknown;
  dequeue(): string;
}

const keyed: Record<string, () => Promise<() => Keyed>> = {
  async ordkit() {
    const { KeyedPriorityQueue } = await import('@ordkit/priority-queue');
    return () => new KeyedPriorityQueue<string>();
  },
  // The priorities are distinct, so they can be the keys of the ordered map.
  async 'js-sdsl and a Map'() {
    const { OrderedMap } = await import('js-sdsl');
    return () => {
      const order = new OrderedMap<number, string>([], (a, b) => a - b);
      const priorities = new Map<string, number>();
      return {
        set(key, priority) {
          const old = priorities.get(key);
          if (old !== undefined) order.eraseElementByKey(old);
          priorities.set(key, priority);
          order.setElement(priority, key);
        },
        dequeue() {
          const [priority, key] = order.front()!;
          order.eraseElementByKey(priority);
          priorities.delete(key);
          return key;
        },
      };
    };
  },
};

function reprioritise(create: () => Keyed, size: number): Trial {
  const keys = flatStrings(size, (index) => `job-${index}`);
  const draws = doubles(OPERATIONS);
  return {
    operations: OPERATIONS / 2,
    run() {
      const queue = create();
      let checksum = 0;
      for (let at = 0; at < OPERATIONS; at += 2) {
        queue.set(keys[Math.floor(draws[at] * size)], draws[at + 1]);
        if (at % 20 === 18) checksum = fold(checksum, queue.dequeue().length);
      }
      return checksum;
    },
  };
}

export const everydayQueues: Workload[] = [
  {
    name: 'PriorityQueue, new, 16 in and 16 out',
    size: 16,
    target: [0.9, 1.5],
    contenders: contendersOf<Adapter<Job>>(queues, (adapter, size) => useOnce(adapter, size, 16)),
  },
  {
    name: 'PriorityQueue, new, 200 in and 10 out',
    size: 200,
    target: [1, 1.5],
    contenders: contendersOf<Adapter<Job>>(queues, (adapter, size) => useOnce(adapter, size, 10)),
  },
  ...[20, 10_000].map((size): Workload => ({
    name: 'PriorityQueue, events as objects, hold',
    size,
    target: [size === 20 ? 1 : 1.2, 2],
    contenders: contendersOf<Adapter<Job>>(queues, simulate),
  })),
  {
    name: "PriorityQueue, the user's own Dijkstra on Delaware",
    size: DELAWARE_JUNCTIONS,
    target: [0.95, 1.3],
    obstacle: needsData,
    contenders: contendersOf<Adapter>(queues, dijkstra),
  },
  {
    name: 'KeyedPriorityQueue, changes of priority',
    size: 10_000,
    target: [1.5, 3],
    contenders: contendersOf(keyed, reprioritise),
  },
];
