import { describe, expect, test } from 'vitest';
import { seededRandom } from '#testing/random.js';
import { AdaptiveCache, LRUCache } from './index.js';

function hitRatio(cache, length, keyAt) {
  const { hits } = cache.stats;
  for (let step = 0; step < length; step++) {
    const key = keyAt(step);
    if (!cache.get(key)) cache.put(key, true);
  }
  return (cache.stats.hits - hits) / length;
}

/** Keys that are popular for a while and then never return. */
function drifting(spread) {
  const random = seededRandom(1);
  return (step) => Math.floor(step / 4 + Math.log(1 - random()) * spread);
}

test.each([1050, 2000, 10_000])('keeps its share of a loop over %i keys', (length) => {
  const cache = new AdaptiveCache({ capacity: 1000 });
  expect(hitRatio(cache, 30 * length, (step) => step % length)).toBeGreaterThan(930 / length);
});

test('keeps a working set through a scan', () => {
  const cache = new AdaptiveCache({ capacity: 1000 });
  hitRatio(cache, 5000, (step) => `earlier scan ${step}`);
  hitRatio(cache, 5000, (step) => step % 500);
  hitRatio(cache, 50_000, (step) => `scan ${step}`);
  expect(hitRatio(cache, 500, (step) => step)).toBeGreaterThan(0.9);
});

test.each([100, 5000])('stays with LRU where recency rules, at capacity %i', (capacity) => {
  const [adaptive, exact] = [AdaptiveCache, LRUCache].map((Cache) =>
    hitRatio(new Cache({ capacity }), 300_000, drifting(capacity / 2)),
  );
  expect(adaptive).toBeGreaterThan(exact - 0.01);
});

test('turns from recency to a loop', () => {
  const cache = new AdaptiveCache({ capacity: 500 });
  hitRatio(cache, 50_000, drifting(200));
  expect(hitRatio(cache, 100_000, (step) => `loop ${step % 1000}`)).toBeGreaterThan(0.4);
});

test('makes the same choices in every run and for every kind of key', () => {
  const [byNumber, byString] = [Number, String].map((convert) => {
    const cache = new AdaptiveCache({ capacity: 200 });
    const keyAt = drifting(300);
    hitRatio(cache, 20_000, (step) => convert(keyAt(step)));
    return [cache.stats, cache.keys().join()];
  });
  expect(byNumber).toEqual(byString);
});

describe.each([10, 300, 900])(
  'stays within 2 points of LRU, with reads %i writes later',
  (delay) => {
    const demand = (cache, key) => cache.get(key) ?? void cache.put(key, true);
    const writeThenRead = (cache, step) => cache.put(step, true).get(step - delay);
    const skewed = (random) => -Math.floor(20_000 * random() ** 5);

    // Each makes one look-up that counts, and gives whether it hit.
    test.each([
      ['tokens', writeThenRead],
      [
        'has before get',
        (cache, step) => cache.put(step, true).has(step - delay) && cache.get(step - delay),
      ],
      ['peek alone', (cache, step) => cache.put(step, true).peek(step - delay)],
      ['tokens that are used once', (cache, step) => cache.put(step, true).delete(step - delay)],
      [
        'keys that are asked for first',
        (cache, step) => (demand(cache, step), cache.get(step - delay)),
      ],
      [
        'keys that come exactly twice',
        (cache, step) => demand(cache, (step >> 1) - (step % 2) * delay),
      ],
      ['a short ttl', (cache, step) => cache.put(step, true, 2000).get(step - delay)],
      [
        'frequent deletes',
        (cache, step, random) => (
          cache.delete(step - Math.floor(3000 * random())),
          writeThenRead(cache, step)
        ),
      ],
      [
        'getOrLoad',
        async (cache, step) => {
          let isHit = true;
          await cache.getOrLoad((step >> 1) - (step % 2) * delay, () => (isHit = false));
          return isHit;
        },
      ],
      [
        'a clear now and then',
        (cache, step, random) => {
          if (step % 5000 === 0) cache.clear();
          return demand(cache.put(step, true), step - Math.floor(delay * random()));
        },
      ],
      [
        'a change midway',
        (cache, step, random) =>
          step < 30_000 ? demand(cache, skewed(random)) : writeThenRead(cache, step),
      ],
    ])('%s', async (_name, lookUp) => {
      const ratioOf = async (Cache) => {
        const random = seededRandom(1);
        let step = 0;
        let hits = 0;
        const cache = new Cache({ capacity: 1000, now: () => step });
        for (; step < 60_000; step++) if (await lookUp(cache, step, random)) hits++;
        return hits / step;
      };
      expect(await ratioOf(AdaptiveCache)).toBeGreaterThan((await ratioOf(LRUCache)) - 0.02);
    });
  },
);

test('keeps a working set through a bulk import', () => {
  const cache = new AdaptiveCache({ capacity: 1000 });
  hitRatio(cache, 5000, (step) => step % 500);
  for (let row = 0; row < 50_000; row++) cache.put(`row ${row}`, true);
  expect(hitRatio(cache, 500, (step) => step)).toBeGreaterThan(0.9);
});

describe.each([100, 1000])('with three sets in turn, each 90% of a capacity of %i', (capacity) => {
  const cases = ['loop', 'random'].flatMap((order) =>
    [2, 5, 20].flatMap((passes) => [0, 3].map((hotReads) => ({ order, passes, hotReads }))),
  );
  test.each(cases)('loads at most a tenth more than LRU: %o', ({ order, passes, hotReads }) => {
    const pages = 0.9 * capacity;
    const [adaptive, exact] = [AdaptiveCache, LRUCache].map((Cache) => {
      const random = seededRandom(1);
      const cache = new Cache({ capacity });
      const read = (key) => cache.get(key) ?? cache.put(key, true);
      for (let turn = 0; turn < 15; turn++) {
        for (let step = 0; step < passes * pages; step++) {
          const page = order === 'loop' ? step % pages : Math.floor(pages * random());
          read((turn % 3) * pages + page);
          for (let count = 0; count < hotReads; count++) read(-1);
        }
      }
      return cache.stats.misses;
    });
    expect(adaptive / exact).toBeLessThanOrEqual(1.1);
  });
});

test('pays for switching sets once, because the first pass over a new set looks like a scan', () => {
  const cache = new AdaptiveCache({ capacity: 1000 });
  const loads = Array.from({ length: 9 }, (_, turn) => {
    const { misses } = cache.stats;
    hitRatio(cache, 5 * 900, (step) => (turn % 3) * 900 + (step % 900));
    return cache.stats.misses - misses;
  });
  expect(loads[1]).toBeLessThan(2 * 900);
  expect(Math.max(...loads.slice(2))).toBeLessThanOrEqual(1.1 * 900);
});
