import { createRandom } from '../input.js';
import { contendersOf, fold, type Trial, type Workload } from '../workload.js';

const CONCURRENCY = 8;
const KEYS = 1000;

type Work = () => Promise<number>;
/** Makes a queue, and gives the function that runs a task on it. */
type Adapter = () => (work: Work) => Promise<number>;

const queues: Record<string, () => Promise<Adapter>> = {
  async ordkit() {
    const { createTaskQueue } = await import('@ordkit/bucket-queue');
    return () => {
      const queue = createTaskQueue({ concurrency: CONCURRENCY });
      return (work) => queue.run(work);
    };
  },
  async fastq() {
    const { default: fastq } = await import('fastq');
    return () => {
      const queue = fastq.promise((work: Work) => work(), CONCURRENCY);
      return (work) => queue.push(work);
    };
  },
  async 'p-queue'() {
    const { default: PQueue } = await import('p-queue');
    return () => {
      const queue = new PQueue({ concurrency: CONCURRENCY });
      return (work) => queue.add(work);
    };
  },
};

/** Makes a queue that runs one task at a time for each key, and gives the function that runs one. */
type KeyedAdapter = () => (key: string, work: Work) => Promise<number>;

const keyedQueues: Record<string, () => Promise<KeyedAdapter>> = {
  async ordkit() {
    const { createTaskQueue } = await import('@ordkit/bucket-queue');
    return () => {
      const queue = createTaskQueue({ concurrency: CONCURRENCY, perKey: { concurrency: 1 } });
      return (key, work) => queue.run(work, { key });
    };
  },
  async fastq() {
    const { default: fastq } = await import('fastq');
    return () => {
      const shared = fastq.promise((work: Work) => work(), CONCURRENCY);
      const feed = (work: Work): Promise<number> => shared.push(work);
      const byKey = new Map<string, typeof shared>();
      return (key, work) => {
        let queue = byKey.get(key);
        if (!queue) byKey.set(key, (queue = fastq.promise(feed, 1)));
        return queue.push(work);
      };
    };
  },
};

const endless: Work = () => new Promise(() => {});

function runAll(create: Adapter, size: number): Trial {
  return {
    operations: size,
    build() {
      const run = create();
      for (let task = 0; task < size; task++) void run(endless);
      return run;
    },
    async run() {
      const run = create();
      const results = Array.from({ length: size }, (_, task) => run(async () => await task));
      return (await Promise.all(results)).reduce(fold, 0);
    },
  };
}

/** Each task counts its key's finished tasks, so the checksum differs if two of them overlap or swap. */
function runByKey(create: KeyedAdapter, size: number): Trial {
  const names = Array.from({ length: KEYS }, (_, key) => `tenant-${key}`);
  const random = createRandom();
  const keys = Array.from({ length: size }, () => Math.floor(random() * KEYS));
  return {
    operations: size,
    async run() {
      const run = create();
      const finished = new Int32Array(KEYS);
      const results = keys.map((key) =>
        run(names[key], async () => (finished[key] = 1 + (await finished[key]))),
      );
      return (await Promise.all(results)).reduce(fold, 0);
    },
  };
}

export const everydayTaskQueues: Workload[] = [
  {
    name: `createTaskQueue, async tasks, ${CONCURRENCY} at once`,
    size: 100_000,
    target: [1.2, 2],
    contenders: contendersOf(queues, runAll),
  },
  {
    name: 'createTaskQueue, 1,000 keys, one task at a time for each',
    size: 10_000,
    target: [1, 2],
    contenders: contendersOf(keyedQueues, runByKey),
  },
];
