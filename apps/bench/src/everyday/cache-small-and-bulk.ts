import type DataLoader from 'dataloader';
import { mostlyHits } from '../input.js';
import { objects, paths, shortStrings, type MakeKeys } from '../keys.js';
import {
  forAnyKey,
  forPrimitiveKeys,
  replay,
  type Create,
  type Loaders,
  type Value,
} from '../libraries/caches.js';
import { contendersOf, fold, type Trial, type Workload } from '../workload.js';

const REQUESTS = 500_000;
const KEYS_PER_ENTRY = 20;
const CALLS = 2000;
const KEYS_PER_CALL = 100;

async function lruMap(): Promise<Create> {
  const { LRUMap } = await import('@ordkit/lru-cache');
  return (capacity) => new LRUMap({ capacity });
}

function hitting(peers: Loaders, makeKeys: MakeKeys): Workload['contenders'] {
  return contendersOf({ ...peers, ordkit: lruMap }, (create, size) => {
    const keys = makeKeys(KEYS_PER_ENTRY * size);
    const requests = mostlyHits(REQUESTS, size, keys.length, 0.98).map((index) => keys[index]);
    return { operations: requests.length, run: () => replay(create(size), requests) };
  });
}

/** One query for many rows, which come in the order of the keys. */
type Query = (keys: readonly string[]) => Promise<Value[]>;
/** Makes a function that gets many values through a cache of `size` entries. */
type Batching = (size: number, query: Query) => (keys: string[]) => Promise<Iterable<unknown>>;

function pairsFrom(query: Query): (keys: string[]) => Promise<[string, Value][]> {
  return async (keys) => (await query(keys)).map((row, at) => [keys[at], row]);
}

async function dataloader(): Promise<(size: number, query: Query) => DataLoader<string, Value>> {
  const { default: Loader } = await import('dataloader');
  const { LRUCache } = await import('lru-cache');
  return (max, query) =>
    new Loader(query, { cacheMap: new LRUCache<string, Promise<Value>>({ max }) });
}

const batching: Record<string, () => Promise<Batching>> = {
  async ordkit() {
    const { LRUCache } = await import('@ordkit/lru-cache');
    return (capacity, query) => {
      const cache = new LRUCache<string, Value>({ capacity });
      const loader = pairsFrom(query);
      return async (keys) => (await cache.getOrLoadMany(keys, loader)).values();
    };
  },
  async 'dataloader over lru-cache'() {
    const create = await dataloader();
    return (size, query) => {
      const loader = create(size, query);
      return (keys) => loader.loadMany(keys);
    };
  },
};

const singleCalls: Record<string, () => Promise<Batching>> = {
  async ordkit() {
    const { LRUCache } = await import('@ordkit/lru-cache');
    return (capacity, query) => {
      const load = new LRUCache<string, Value>({ capacity }).batched(pairsFrom(query));
      return (keys) => Promise.all(keys.map((key) => load(key)));
    };
  },
  async 'dataloader over lru-cache'() {
    const create = await dataloader();
    return (size, query) => {
      const loader = create(size, query);
      return (keys) => Promise.all(keys.map((key) => loader.load(key)));
    };
  },
};

/** Every other key is one of a few popular ones. The rest return only long after their eviction. */
function loadInBulk(create: Batching, size: number): Trial {
  const half = KEYS_PER_CALL / 2;
  const keys = shortStrings(KEYS_PER_ENTRY * size) as string[];
  const popular = keys.splice(0, size / 5);
  const calls = Array.from({ length: CALLS }, (_, call) =>
    Array.from({ length: KEYS_PER_CALL }, (_, at) => {
      const source = at % 2 ? popular : keys;
      return source[(call * half + (at >> 1)) % source.length];
    }),
  );
  return {
    operations: CALLS * KEYS_PER_CALL,
    async run() {
      let loaded = 0;
      const getMany = create(size, async (missing) => missing.map(() => ({ id: loaded++ })));
      let checksum = 0;
      for (const call of calls) {
        for (const value of await getMany(call)) checksum = fold(checksum, (value as Value).id);
      }
      return checksum;
    },
  };
}

export const smallAndBulkCaches: Workload[] = [
  {
    name: 'LRUMap, 98% hits, file paths',
    size: 1000,
    target: [0.95, 1.3],
    contenders: hitting(forPrimitiveKeys, paths),
  },
  {
    name: 'LRUMap, 98% hits, objects',
    size: 1000,
    target: [0.95, 1.3],
    contenders: hitting(forAnyKey, objects),
  },
  {
    name: 'getOrLoadMany, 100 keys a call, half of them hits',
    size: 1000,
    target: [1, 2],
    contenders: contendersOf(batching, loadInBulk),
  },
  {
    name: 'batched, 100 single calls a turn, half of them hits',
    size: 1000,
    target: [1, 2],
    contenders: contendersOf(singleCalls, loadInBulk),
  },
];
