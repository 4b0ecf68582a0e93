import { doubles } from '../input.js';
import { BY_DUE, type Job } from '../libraries/heaps.js';
import { loadBTree } from '../libraries/sorted-btree.js';
import { contendersOf, fold, type Trial, type Workload } from '../workload.js';

interface Adapter<List = unknown> {
  create(): List;
  add(list: List, job: Job): void;
  has(list: List, job: Job): boolean;
  all(list: List): Iterable<Job>;
  from(list: List, job: Job): Iterable<Job>;
}

const adapt = <List>(adapter: Adapter<List>): Adapter => adapter;

const lists = {
  async ordkit() {
    const { SortedList } = await import('@ordkit/rank-tracker');
    return adapt({
      create: () => new SortedList({ comparator: BY_DUE.compare }),
      add: (list, job) => list.add(job),
      has: (list, job) => list.has(job),
      all: (list) => list,
      from: (list, job) => list.range(job),
    });
  },
  async 'sorted-btree'() {
    const BTree = await loadBTree();
    return adapt({
      create: () => new BTree<Job, undefined>(undefined, BY_DUE.compare),
      add: (list, job) => list.set(job, undefined),
      has: (list, job) => list.has(job),
      all: (list) => list.keys(),
      from: (list, job) => list.keys(job),
    });
  },
};

function filled({ create, add }: Adapter, jobs: Job[]): unknown {
  const list = create();
  for (const job of jobs) add(list, job);
  return list;
}

const jobsOf = (size: number): Job[] => Array.from(doubles(size), (due, id) => ({ id, due }));

function addAndFind(adapter: Adapter, size: number): Trial {
  const jobs = jobsOf(size);
  return {
    operations: 2 * size,
    run() {
      const list = filled(adapter, jobs);
      return jobs.reduce((found, job) => found + +adapter.has(list, job), 0);
    },
  };
}

const LOOPS = 10_000;

function takeTen(adapter: Adapter, size: number, start: 'all' | 'from'): Trial {
  const jobs = jobsOf(size);
  const list = filled(adapter, jobs);
  return {
    operations: LOOPS,
    run() {
      let checksum = 0;
      for (let loop = 0; loop < LOOPS; loop++) {
        let left = 10;
        for (const job of adapter[start](list, jobs[loop])) {
          checksum = fold(checksum, job.id);
          if (--left === 0) break;
        }
      }
      return checksum;
    },
  };
}

const rows: [string, size: number, (adapter: Adapter, size: number) => Trial][] = [
  ['objects, add and has', 10_000, addAndFind],
  ['the ten values after one', 100_000, (adapter, size) => takeTen(adapter, size, 'from')],
  ['the first ten by for...of', 100_000, (adapter, size) => takeTen(adapter, size, 'all')],
];

export const everydaySortedLists: Workload[] = rows.map(([job, size, prepare]) => ({
  name: `SortedList, ${job}`,
  size,
  target: [1, 1.5],
  contenders: contendersOf(lists, prepare),
}));
