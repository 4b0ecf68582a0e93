import { skewedIntegers } from '../input.js';
import { objects, shortStrings, uuids, type MakeKeys } from '../keys.js';
import {
  forAnyKey,
  forPrimitiveKeys,
  ours,
  replay,
  VALUES,
  type Create,
  type Loaders,
} from '../libraries/caches.js';
import { contendersOf, type Contender, type Trial, type Workload } from '../workload.js';

const KEYS_PER_ENTRY = 20;
const REQUESTS_PER_ENTRY = 50;

function missOften(create: Create, size: number, makeKeys: MakeKeys, countsHits: boolean): Trial {
  const keys = makeKeys(KEYS_PER_ENTRY * size) as never[];
  const requests = Array.from(
    skewedIntegers(REQUESTS_PER_ENTRY * size, keys.length),
    (index) => keys[index],
  );
  return {
    operations: requests.length,
    build() {
      const cache = create(size);
      // Past the capacity, because a Map grows while its keys come and go.
      for (let at = 0; at < 4 * size; at++) cache.set(keys[at], VALUES[0]);
      return cache;
    },
    run() {
      const checksum = replay(create(size), requests);
      return countsHits ? checksum : Math.sign(checksum);
    },
  };
}

function on(loaders: Loaders, makeKeys: MakeKeys, countsHits = true): Record<string, Contender> {
  return contendersOf(loaders, (create, size) => missOften(create, size, makeKeys, countsHits));
}

const adaptive = { ordkit: () => ours('AdaptiveCache'), LRUCache: () => ours('LRUCache') };

const rows: [name: string, target: Workload['target'], Workload['contenders']][] = [
  ['LRUCache, many misses, short string keys', [0.95, 2], on(forPrimitiveKeys, shortStrings)],
  ['LRUCache, many misses, UUID keys', [0.95, 2], on(forPrimitiveKeys, uuids)],
  ['LRUCache, many misses, object keys', [0.95, 1.5], on(forAnyKey, objects)],
  // The two policies hit different keys by design, so their hits are not compared.
  ['AdaptiveCache, many misses, short string keys', [0.5], on(adaptive, shortStrings, false)],
];

export const cacheWorkloads: Workload[] = rows.map(([name, target, contenders]) => ({
  name,
  size: 10_000,
  target,
  contenders,
}));
