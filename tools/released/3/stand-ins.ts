// A program written against release 3, with stand-ins of its own for the interfaces that it added.
// It throws if a result differs from the release's.
import {
  createLevelQueue,
  createTaskQueue,
  type FullTaskQueue,
  type KeyLimits,
  type LevelQueue,
  type RetryOptions,
} from '@ordkit/bucket-queue';
import { findPath, type FindPathOptions } from '@ordkit/graph';
import {
  LRUCache,
  LRUMap,
  type BulkLoader,
  type CacheDump,
  type EntryOptions,
  type LoadStats,
} from '@ordkit/lru-cache';
import { RollingSketch } from '@ordkit/rank-tracker';
import { deepStrictEqual } from 'node:assert';

const { signal } = new AbortController();

// Each variable takes its type from the library, and is then given the stand-in.
let jobs = createLevelQueue<string>();
const counted: LevelQueue<string> = { ...jobs, sizeOf: () => 7 };
jobs = counted;
deepStrictEqual(jobs.sizeOf('low'), 7);
deepStrictEqual((await jobs.put('backup')).priority, 'medium');

const perKey: KeyLimits = { concurrency: 1 };
const retry: RetryOptions = { attempts: 2 };
let tasks = createTaskQueue({ concurrency: 1, perKey, retry }) as FullTaskQueue;
await tasks.close();
tasks = {
  concurrency: 1,
  size: 0,
  running: 0,
  isPaused: false,
  isClosed: false,
  run: async (work) => work({ signal, attempt: 1 }),
  pause: () => {},
  pauseFor: () => {},
  resume: () => {},
  clear: () => {},
  idle: async () => {},
  whenBelow: async () => {},
  close: async () => {},
  toJSON: () => ({ size: 0, running: 0 }),
};
deepStrictEqual(await tasks.run(({ attempt }) => attempt + 1), 2);

class TaggingCache extends LRUCache<string, number> {
  override put(key: string, value: number, options?: number | EntryOptions): this {
    const given = typeof options === 'number' ? { ttl: options } : options;
    return super.put(key, value, { ...given, tags: ['mine'] });
  }
}
const cache = new TaggingCache({ capacity: 10 });
const idle: LoadStats = { loads: 0, failures: 0, staleHits: 0, pending: 0 };
deepStrictEqual(cache.loadStats, idle);
deepStrictEqual(cache.put('a', 1).deleteTag('mine'), 1);

const dump: CacheDump<string, number> = {
  version: 2,
  time: null,
  entries: [{ key: 'a', value: 7, expires: null, idleExpires: null, tags: ['stored'] }],
};
cache.load(dump);
const lengths: BulkLoader<string, number> = (keys) => keys.map((key) => [key, key.length] as const);
deepStrictEqual([...(await cache.getOrLoadMany(['a', 'bc'], lengths)).values()], [7, 2]);
deepStrictEqual(cache.deleteTag('stored'), 1);

class DefaultMap extends LRUMap<string, number> {
  override get(key: string): number {
    return super.get(key) ?? 0;
  }
}
const counts = new DefaultMap({ capacity: 1 }).set('a', 1).set('b', 2);
deepStrictEqual(counts.get('a'), 0);
deepStrictEqual(counts.get('b'), 2);

class Seconds extends RollingSketch {
  override add(milliseconds: number): void {
    super.add(milliseconds / 1000);
  }
}
const seconds = new Seconds({ window: 1000, now: () => 0 });
seconds.add(2000);
deepStrictEqual(seconds.max, 2);

class Doubling implements FindPathOptions<number> {
  start = 1;
  goal = 8;
  neighbors = (state: number, visit: (next: number) => void): void => visit(2 * state);
}
deepStrictEqual(findPath(new Doubling()), { path: [1, 2, 4, 8], distance: 3 });
