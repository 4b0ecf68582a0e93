import { AdaptiveCache, LRUCache } from '@ordkit/lru-cache';
import { KeyedPriorityQueue } from '@ordkit/priority-queue';
import { UNWATCHED, type OnProgress } from '../progress';
import type { Trace } from '../readers/traces/read-trace';
import { counted } from '../text';

/** The policies that are compared, in the order they are shown. */
export const POLICIES = ['LRU', 'Adaptive', 'Optimum'] as const;

/** The share of requests, in percent, that each policy answers from a cache of one capacity. */
export type HitRatios = Record<(typeof POLICIES)[number] | 'capacity', number>;

const REQUESTS_PER_REPORT = 2 ** 18;
const LONG_TRACE = { requests: 400_000, capacities: 4 };

/** Hears of each request as it is replayed. */
type OnRequest = (time: number) => void;

/** Replays a trace from an empty cache under each policy. O(requests × log capacity). */
export function hitRatios(
  trace: Trace,
  capacity: number,
  onProgress: OnProgress = UNWATCHED,
): HitRatios {
  const { length } = trace.requests;
  const step = `Replaying at capacity ${capacity}`;
  const watch =
    (policy: number): OnRequest =>
    (time) => {
      if (time % REQUESTS_PER_REPORT !== 0) return;
      onProgress({ step, share: (policy + time / length) / POLICIES.length });
    };
  const percent = (hits: number): number => (100 * hits) / length;
  return {
    capacity,
    LRU: percent(replay(trace, new LRUCache({ capacity }), watch(0))),
    Adaptive: percent(replay(trace, new AdaptiveCache({ capacity }), watch(1))),
    Optimum: percent(optimalHits(trace, capacity, watch(2))),
  };
}

function replay(
  { keys, requests }: Trace,
  cache: LRUCache<unknown, true> | AdaptiveCache<unknown, true>,
  onRequest: OnRequest,
): number {
  requests.forEach((request, time) => {
    onRequest(time);
    if (!cache.get(keys[request])) cache.put(keys[request], true);
  });
  return cache.stats.hits;
}

/**
 * Belady's rule: drop the key whose next request is furthest off. That may be the key just
 * requested, so the result also bounds caches that refuse to admit a key.
 */
function optimalHits({ keys, requests }: Trace, capacity: number, onRequest: OnRequest): number {
  const nextUse = new Int32Array(requests.length);
  const upcoming = new Int32Array(keys.length).fill(requests.length);
  for (let time = requests.length - 1; time >= 0; time--) {
    nextUse[time] = upcoming[requests[time]];
    upcoming[requests[time]] = time;
  }
  const cached = new KeyedPriorityQueue<number>();
  let hits = 0;
  requests.forEach((key, time) => {
    onRequest(time);
    if (cached.has(key)) hits++;
    cached.set(key, -nextUse[time]);
    if (cached.size > capacity) cached.dequeue();
  });
  return hits;
}

/**
 * Up to `count` capacities from 1, 2, 5, 10, 20…: the largest that cannot hold every key. Each is a
 * replay, so a long trace gets a few powers of ten instead.
 */
export function tellingCapacities({ keys, requests }: Trace, count: number): number[] {
  const isLong = requests.length > LONG_TRACE.requests;
  const capacities = [1];
  for (let step = 1; ; step++) {
    const capacity = isLong ? 10 ** step : [1, 2, 5][step % 3] * 10 ** Math.floor(step / 3);
    if (capacity >= keys.length) return capacities.slice(-(isLong ? LONG_TRACE.capacities : count));
    capacities.push(capacity);
  }
}

/** The size of a trace, in words. */
export function describeTrace({ keys, requests }: Trace): string {
  return `${counted(requests.length, 'request')}, ${counted(keys.length, 'distinct key')}`;
}
