// A program written against release 2, with stand-ins of its own for the interfaces that it added.
// It throws if a result differs from the release's.
import {
  createPriorityQueue,
  createTaskQueue,
  type LevelQueue,
  type PriorityQueue,
  type TaskQueue,
} from '@ordkit/bucket-queue';
import { Graph, prepareRoutes, type Routes, type RunContext } from '@ordkit/graph';
import type { LoadContext, Reloader } from '@ordkit/lru-cache';
import { deepStrictEqual } from 'node:assert';

const { signal } = new AbortController();

// Each variable takes its type from the library, and is then given the stand-in.
let jobs = createPriorityQueue<string>({ capacity: 1 });
const plain: PriorityQueue<string> = jobs;
const levels: LevelQueue<string> = {
  ...plain,
  put: async (data, priority) => plain.enqueue(data, priority),
  sizeOf: () => plain.size,
  toJSON: plain.toArray,
};
jobs = levels;
deepStrictEqual((await jobs.put('backup')).priority, 'medium');

let tasks = createTaskQueue({ concurrency: 1 });
await tasks.close();
const atOnce: TaskQueue = {
  concurrency: 1,
  size: 0,
  running: 0,
  isPaused: false,
  isClosed: false,
  run: async (work) => work({ signal }),
  pause: () => {},
  resume: () => {},
  clear: () => {},
  idle: async () => {},
  whenBelow: async () => {},
  close: async () => {},
  toJSON: () => ({ size: 0, running: 0 }),
};
tasks = atOnce;
deepStrictEqual(await tasks.run(() => 7), 7);

let routes = await prepareRoutes(Graph.from([['a', 'b', 2]]));
deepStrictEqual(routes.distance('a', 'b'), 2);
const nowhere: Routes<string> = {
  distance: () => Infinity,
  shortestPath: () => undefined,
  table: () => [],
};
routes = nowhere;
deepStrictEqual(routes.distance('a', 'b'), Infinity);

export const context: RunContext<string, number> = {
  results: new Map(),
  signal,
  addTask: () => {},
};

const reload: LoadContext<number> = { signal, stale: 1 };
const next: Reloader<string, number> = (_key, { stale = 0 }) => stale + 1;
deepStrictEqual(next('count', reload), 2);
