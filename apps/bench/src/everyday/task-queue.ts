import { contendersOf, fold, type Trial, type Workload } from '../workload.js';

const CONCURRENCY = 8;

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

export const everydayTaskQueues: Workload[] = [
  {
    name: `createTaskQueue, async tasks, ${CONCURRENCY} at once`,
    size: 100_000,
    target: [1.2, 2],
    contenders: contendersOf(queues, runAll),
  },
];
