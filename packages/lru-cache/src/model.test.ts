import fc from 'fast-check';
import { afterEach, beforeEach, describe, test, vi } from 'vitest';
import { AdaptiveCache, LRUCache } from './index.js';
import { Game } from './testing/game.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => vi.useRealTimers());

const weigh = (value) => value.weight;

/** Keys of every kind that the index treats differently. */
const objects = Array.from({ length: 4000 }, () => ({}));
const ODD_KEYS = [0, '', undefined, null, NaN, '__proto__', 1n, Infinity, 2 ** 53, true];
const KEYS = {
  any: (n) =>
    n < ODD_KEYS.length
      ? ODD_KEYS[n]
      : [n, -n * 2 ** 32, `k${n}`, `${'long'.repeat(75)}${n}`, `${n}${'-'.repeat(40)}`, objects[n]][
          n % 6
        ],
  strings: (n) => (n === 2 ? undefined : `${n}`.padEnd(n % 2 ? 8 : 50, '.')),
  someDigits: (n) => (n % 17 === 16 ? `${n}` : `k${n}`),
};

const times = (count, step) => Array(count).fill(step);
const BASICS = ['get', 'get', 'put', 'put', 'put', 'look', 'delete', 'wait'];
const LOADING = [
  ...times(4, 'load'),
  ...times(4, 'wait'),
  'succeed',
  'confirm',
  'loadMany',
  'loadBatched',
  'loadMemoized',
  'deleteWhere',
  'succeed',
  'succeed',
  'deleteTag',
  'refresh',
  'delete',
  'fail',
  'abort',
  'put',
  'get',
];
const MIXES = {
  basics: BASICS,
  filling: ['put', 'put', 'put', 'get'],
  reading: [...times(30, 'get'), 'put', 'delete'],
  draining: ['delete'],
  waiting: ['wait'],
  loading: LOADING,
  everything: [
    ...BASICS,
    ...LOADING,
    ...['inspect', 'replace', 'compute', 'putExpired', 'stepBack'],
    ...['refresh', 'loadWithTtl', 'succeed', 'succeed', 'waitLong', 'purge'],
  ],
};

async function play(Cache, options, seed, phases) {
  vi.clearAllTimers();
  const { keys, ...rest } = options;
  const game = new Game(Cache, rest, seed);
  for (const { mix, length, keyCount, finale = 'look' } of phases) {
    game.drawKey = () => KEYS[keys](game.below(keyCount));
    for (let step = 0; step < length; step++) {
      const id = mix === 'draining' ? step % keyCount : game.below(keyCount);
      await game.play(game.pick(MIXES[mix]), KEYS[keys](id));
    }
    await game.play(finale, 0);
    game.checkContents();
  }
}

const optional = (max) => fc.option(fc.integer({ min: 1, max }), { nil: undefined, freq: 2 });
const optionsWith = (bounds) =>
  fc
    .tuple(
      fc.record({
        ttl: optional(80),
        idleTtl: optional(40),
        staleIfError: optional(40),
        staleWhileRevalidate: optional(40),
        loadTimeout: optional(30),
        retryAfter: optional(20),
        hasEntryTtls: fc.boolean(),
        hasTags: fc.boolean(),
        isSilent: fc.boolean(),
        keys: fc.constantFrom(...Object.keys(KEYS)),
      }),
      bounds,
    )
    .map(([common, own]) => ({ ...common, ...own }));

function check(Cache, options, phases, numRuns) {
  const property = fc.asyncProperty(options, fc.integer(), phases, (...drawn) =>
    play(Cache, ...drawn),
  );
  return fc.assert(property, { numRuns });
}

describe.each([LRUCache, AdaptiveCache])('$name', (Cache) => {
  test('matches the model under every combination of options', () => {
    const capacity = fc.integer({ min: 1, max: 40 });
    const bounds = fc.oneof(
      fc.record({ capacity }),
      fc.record({ capacity, weigh: fc.constant(weigh) }),
      fc.constant({ maxWeight: 60, weigh }),
      fc.record({ capacity, maxWeight: fc.constant(30), weigh: fc.constant(weigh) }),
    );
    const phase = fc.record({
      mix: fc.constantFrom('basics', 'filling', 'draining', 'loading', 'everything', 'everything'),
      length: fc.nat(200),
      keyCount: fc.constantFrom(3, 20, 100),
      finale: fc.constantFrom('look', 'resize', 'purge', 'clear', 'reopen', 'evict', 'deleteWhere'),
    });
    return check(Cache, optionsWith(bounds), fc.array(phase), 300);
  });

  test('matches it while the storage grows and shrinks', () => {
    const bounds = fc.constantFrom({ capacity: 1500 }, { capacity: 3000, weigh });
    const phases = [
      { mix: 'filling', length: 5000, keyCount: 3000 },
      { mix: 'basics', length: 40, keyCount: 3000 },
      { mix: 'draining', length: 2950, keyCount: 3000 },
      { mix: 'everything', length: 500, keyCount: 3000, finale: 'reopen' },
    ];
    return check(Cache, optionsWith(bounds), fc.constant(phases), 10);
  });

  test('matches it when the storage shrinks around stale values', () => {
    const bounds = fc.constant({ capacity: 5000, ttl: 20, staleIfError: 60, hasEntryTtls: false });
    const phases = [
      { mix: 'filling', length: 3000, keyCount: 4000 },
      { mix: 'waiting', length: 18, keyCount: 1 },
      { mix: 'filling', length: 30, keyCount: 20 },
      { mix: 'waiting', length: 18, keyCount: 1 },
      { mix: 'loading', length: 60, keyCount: 20 },
    ];
    return check(Cache, optionsWith(bounds), fc.constant(phases), 8);
  });

  test('matches it while changing traffic moves the strings, with and without onEvict', () => {
    const options = fc.record({
      capacity: fc.integer({ min: 20, max: 60 }),
      isSilent: fc.boolean(),
      keys: fc.constantFrom('any', 'strings'),
    });
    const turn = [
      { mix: 'filling', length: 1200, keyCount: 500 },
      { mix: 'basics', length: 600, keyCount: 40 },
      { mix: 'reading', length: 20_000, keyCount: 20 },
      { mix: 'filling', length: 1200, keyCount: 500 },
    ];
    return check(Cache, options, fc.constant(turn), 5);
  });
});
