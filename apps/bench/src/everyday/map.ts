import { contendersOf, fold, type Trial, type Workload } from '../workload.js';

const CONCURRENCY = 8;
const CALLS = 5000;

/** Makes a limiter, and maps over the items with it. */
type Mapper = (items: number[], work: (item: number) => Promise<number>) => Promise<number[]>;

const mappers: Record<string, () => Promise<Mapper>> = {
  async ordkit() {
    const { createTaskQueue } = await import('@ordkit/bucket-queue');
    return (items, work) => createTaskQueue({ concurrency: CONCURRENCY }).map(items, work);
  },
  async 'p-map'() {
    const { default: pMap } = await import('p-map');
    return (items, work) => pMap(items, work, { concurrency: CONCURRENCY });
  },
};

const limiters: Record<string, () => Promise<Mapper>> = {
  async ordkit() {
    const { createTaskQueue } = await import('@ordkit/bucket-queue');
    return (items, work) => {
      const queue = createTaskQueue({ concurrency: 2 });
      return Promise.all(items.map((item) => queue.run(() => work(item))));
    };
  },
  async 'p-limit'() {
    const { default: pLimit } = await import('p-limit');
    return (items, work) => {
      const limit = pLimit(2);
      return Promise.all(items.map((item) => limit(() => work(item))));
    };
  },
};

function mapTimes(calls: number): (map: Mapper, size: number) => Trial {
  return (map, size) => {
    const items = Array.from({ length: size }, (_, item) => item);
    return {
      operations: calls * size,
      async run() {
        let checksum = 0;
        for (let call = 0; call < calls; call++) {
          checksum = (await map(items, async (item) => (await item) + call)).reduce(fold, checksum);
        }
        return checksum;
      },
    };
  };
}

export const everydayMaps: Workload[] = [
  {
    name: `map over a list, ${CONCURRENCY} at once`,
    size: 100_000,
    target: [1.2, 4],
    contenders: contendersOf(mappers, mapTimes(1)),
  },
  {
    name: 'A new task queue and map over a few items',
    size: 10,
    target: [0.8, 1.5],
    contenders: contendersOf(mappers, mapTimes(CALLS)),
  },
  {
    name: 'A new task queue and a few calls of run',
    size: 4,
    target: [1, 1.5],
    contenders: contendersOf(limiters, mapTimes(CALLS)),
  },
];
