import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { dataPath } from '#testing/data.js';
import { mostlyHits } from '../input.js';
import { integers, objects, paths, shortStrings, type MakeKeys } from '../keys.js';
import {
  forAnyKey,
  forPrimitiveKeys,
  replay,
  VALUES,
  withDefaultTtl,
  withExactTtl,
  type Create,
  type Loaders,
  type Value,
} from '../libraries/caches.js';
import { contendersOf, needsData, type Trial, type Workload } from '../workload.js';
import { smallAndBulkCaches } from './cache-small-and-bulk.js';

const REQUESTS = 500_000;
const KEYS_PER_ENTRY = 20;

function requestsFor(size: number, makeKeys: MakeKeys, length = REQUESTS): unknown[] {
  const keys = makeKeys(KEYS_PER_ENTRY * size);
  return mostlyHits(length, size, keys.length, 0.98).map((index) => keys[index]);
}

function hitting(loaders: Loaders, makeKeys: MakeKeys): Workload['contenders'] {
  return contendersOf(loaders, (create, size) => {
    const requests = requestsFor(size, makeKeys);
    return { operations: requests.length, run: () => replay(create(size), requests) };
  });
}

function buildEachKey(create: Create, size: number): Trial {
  const ids = mostlyHits(REQUESTS, size, KEYS_PER_ENTRY * size, 0.9);
  return {
    operations: ids.length,
    run() {
      const cache = create(size);
      let checksum = 0;
      for (const id of ids) {
        const key = `user:${id}:profile` as never;
        const value = cache.get(key);
        if (value === undefined) cache.set(key, VALUES[id % VALUES.length]);
        else checksum += value.id;
      }
      return checksum;
    },
  };
}

function replayTrace(create: Create, size: number): Trial {
  const text = gunzipSync(readFileSync(dataPath('traces', 'web07.txt.gz'))).toString();
  const ids = text.trim().split('\n').map(Number);
  const keys = paths(ids.reduce((a, b) => Math.max(a, b)) + 1);
  const requests = ids.map((id) => keys[id]);
  return { operations: requests.length, run: () => replay(create(size), requests) };
}

/** Makes a cached form of `compute` that holds `size` results. */
type Wrap<Result> = (size: number) => (key: string) => Result;

const compute = (key: string): Value => ({ id: key.length });
const load = async (key: string): Promise<Value> => compute(key);

const loading: Record<string, () => Promise<Wrap<Promise<Value | undefined>>>> = {
  async ordkit() {
    const { LRUCache } = await import('@ordkit/lru-cache');
    return (capacity) => {
      const cache = new LRUCache<string, Value>({ capacity });
      return (key) => cache.getOrLoad(key, load);
    };
  },
  async 'lru-cache'() {
    const { LRUCache } = await import('lru-cache');
    return (max) => {
      const cache = new LRUCache<string, Value>({ max, fetchMethod: load });
      return (key) => cache.fetch(key);
    };
  },
};

const memoizing: Record<string, () => Promise<Wrap<Value>>> = {
  async ordkit() {
    const { memoize } = await import('@ordkit/lru-cache');
    return (capacity) => memoize(compute, { capacity });
  },
  async 'lru-cache'() {
    const { LRUCache } = await import('lru-cache');
    return (max) => {
      const cache = new LRUCache<string, Value>({ max, memoMethod: compute });
      return (key) => cache.memo(key);
    };
  },
  async memoizee() {
    const { default: memoizee } = await import('memoizee');
    return (max) => memoizee(compute, { max, primitive: true });
  },
};

function loadMostlyHits(wrap: Wrap<Promise<Value | undefined>>, size: number): Trial {
  return loadAll(wrap, size, requestsFor(size, shortStrings, REQUESTS / 2) as string[]);
}

/** Each key has been evicted long before it returns. */
function loadMisses(wrap: Wrap<Promise<Value | undefined>>, size: number): Trial {
  return loadAll(wrap, size, shortStrings(20 * size) as string[]);
}

function loadAll(wrap: Wrap<Promise<Value | undefined>>, size: number, requests: string[]): Trial {
  return {
    operations: requests.length,
    async run() {
      const fetch = wrap(size);
      let checksum = 0;
      for (const key of requests) checksum += (await fetch(key))!.id;
      return checksum;
    },
  };
}

function callAll(wrap: Wrap<Value>, size: number): Trial {
  const requests = requestsFor(size, shortStrings) as string[];
  return {
    operations: requests.length,
    run() {
      const call = wrap(size);
      let checksum = 0;
      for (const key of requests) checksum += call(key).id;
      return checksum;
    },
  };
}

const rows: [name: string, target: Workload['target'], Workload['contenders']][] = [
  ['LRUCache, 98% hits, integers', [1.5, 2.5], hitting(forPrimitiveKeys, integers)],
  ['LRUCache, 98% hits, short strings', [0.95, 1.2], hitting(forPrimitiveKeys, shortStrings)],
  ['LRUCache, 98% hits, file paths', [0.95, 1.2], hitting(forPrimitiveKeys, paths)],
  ['LRUCache, 98% hits, objects', [0.95, 1.2], hitting(forAnyKey, objects)],
  ['LRUCache, 98% hits, ttl, exact clocks', [1, 1.3], hitting(withExactTtl, shortStrings)],
  [
    "LRUCache, 98% hits, ttl, peer's default clock",
    undefined,
    hitting(withDefaultTtl, shortStrings),
  ],
  [
    'LRUCache, 90% hits, a key built for each call',
    [1, 1.7],
    contendersOf(forPrimitiveKeys, buildEachKey),
  ],
  ['getOrLoad, 98% hits', [1.2, 2], contendersOf(loading, loadMostlyHits)],
  ['getOrLoad, every call a miss', [4, 10], contendersOf(loading, loadMisses)],
  ['memoize, 98% hits', [1, 1.5], contendersOf(memoizing, callAll)],
];

export const everydayCaches: Workload[] = [
  ...rows.map(([name, target, contenders]) => ({ name, size: 1000, target, contenders })),
  {
    name: 'LRUCache, the web07 trace with file paths',
    size: 1200,
    target: [0.95, 1.3],
    obstacle: needsData,
    contenders: contendersOf(forPrimitiveKeys, replayTrace),
  },
  ...smallAndBulkCaches,
];
