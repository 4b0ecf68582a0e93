import { everydayCaches } from './everyday/cache.js';
import { everydayHeaps, queuesWithComparators } from './everyday/comparators.js';
import { everydayDeques } from './everyday/deque.js';
import { everydayGraphs } from './everyday/graph.js';
import { everydayGrids } from './everyday/grid.js';
import { everydayMaps } from './everyday/map.js';
import { everydayQueues } from './everyday/priority-queue.js';
import { everydaySketches } from './everyday/quantiles.js';
import { redisWorkloads } from './everyday/redis.js';
import { preparedRoutes } from './everyday/routes.js';
import { sharedLimits } from './everyday/shared-limits.js';
import { everydaySortedLists } from './everyday/sorted-list.js';
import { everydaySortedMaps } from './everyday/sorted-map.js';
import { everydayTaskQueues } from './everyday/task-queue.js';
import { programsOnCache } from './programs/caching.js';
import { programsOnTaskQueue } from './programs/locate-path.js';
import { pathFindersOnHeap, pathFindersOnQueue } from './programs/pathfinding.js';
import { programsOnSorted } from './programs/sorted.js';
import { programsOnHeap, programsOnQueue } from './programs/spatial.js';
import { programsOnGraph } from './programs/yup.js';
import { bucketQueueWorkloads } from './textbook/bucket-queue.js';
import { cacheWorkloads } from './textbook/cache.js';
import { graphWorkloads } from './textbook/graph.js';
import { heapWorkloads } from './textbook/heap.js';
import { listWorkloads } from './textbook/lists.js';
import { priorityQueueWorkloads } from './textbook/priority-queue.js';
import { rankWorkloads } from './textbook/ranks.js';
import type { Group, Row, Workload } from './workload.js';

function rowsOf(group: Group, byPackage: Record<string, Workload[]>): Row[] {
  return Object.entries(byPackage).flatMap(([name, workloads]) =>
    workloads.map((workload) => ({ ...workload, group, package: name })),
  );
}

export const ROWS: Row[] = [
  ...rowsOf('Real programs', {
    'priority-queue': [...programsOnQueue, ...pathFindersOnQueue],
    heap: [...programsOnHeap, ...pathFindersOnHeap],
    'lru-cache': programsOnCache,
    'bucket-queue': programsOnTaskQueue,
    graph: programsOnGraph,
    'rank-tracker': programsOnSorted,
  }),
  ...rowsOf('Everyday calls', {
    'lru-cache': everydayCaches,
    'priority-queue': [...everydayQueues, ...queuesWithComparators],
    heap: everydayHeaps,
    'linked-list': everydayDeques,
    'bucket-queue': [...everydayTaskQueues, ...everydayMaps, ...sharedLimits],
    graph: [...everydayGraphs, ...everydayGrids, ...preparedRoutes],
    'rank-tracker': [
      ...everydaySortedLists,
      ...everydaySortedMaps,
      ...everydaySketches,
      ...redisWorkloads,
    ],
  }),
  ...rowsOf('Textbook rows', {
    'priority-queue': priorityQueueWorkloads,
    heap: heapWorkloads,
    'linked-list': listWorkloads,
    'bucket-queue': bucketQueueWorkloads,
    'lru-cache': cacheWorkloads,
    graph: graphWorkloads,
    'rank-tracker': rankWorkloads,
  }),
];
