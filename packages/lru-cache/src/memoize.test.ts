import { runInNewContext } from 'node:vm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { isReleased } from '#testing/memory.js';
import { memoize } from './index.js';

afterEach(() => vi.useRealTimers());

const copyOf = (cache) => JSON.parse(JSON.stringify(cache.dumpWithStale()));

test('calls match only when all their arguments do', () => {
  const singles = [1, '1', 1n, null, 'null', undefined, {}, {}, Symbol(), Symbol.for('a'), '\0'];
  const lists = [
    [],
    ['a,b', 'c'],
    ['a', 'b,c'],
    ['\u00001,1'],
    ...singles.map((value) => [value]),
    ...singles.flatMap((a) => singles.map((b) => [a, b])),
  ];
  let calls = 0;
  const memoized = memoize(() => calls++, { capacity: 1000 });
  for (let round = 0; round < 2; round++) {
    expect(lists.map((args) => memoized(...args))).toEqual([...lists.keys()]);
  }
});
test('refuses bad arguments', () => {
  expect(() => memoize(1, { capacity: 1 })).toThrow('Cannot memoize: fn must be a function');
  expect(() => memoize(() => 1)).toThrow('Cannot memoize: options must be an object');
  expect(() => memoize(() => 1, {})).toThrow('capacity must be a positive integer');
});

test('keeps undefined, and follows the options of its cache', () => {
  const fn = vi.fn();
  const run = memoize(fn, { capacity: 1, key: ({ id }) => id });
  for (const id of [1, 1, 2, 1]) run({ id });
  expect([fn.mock.calls.length, run.cache.keys()]).toEqual([3, [1]]);
});

test('a call without a receiver has the key that a stored dump has for it', () => {
  const memoized = memoize(() => 1, { capacity: 9 });
  for (const args of [['a'], ['a', 1, 2n], []]) memoized(...args);
  expect(memoized.cache.keys()).toEqual(['\0', '\0"a",1,2n', 'a']);
});

test("after a restart, a new object does not get an old one's result", () => {
  const create = () => memoize((user, page) => `${page} of ${user.name}`, { capacity: 9 });
  const [before, after] = [create(), create()];
  before({ name: 'ada' }, 'inbox');
  after.cache.load(copyOf(before.cache));
  expect(after({ name: 'bo' }, 'inbox')).toBe('inbox of bo');
});

describe.each([{}, { key: (id) => id }])('a method under %o', (options) => {
  function createTenants() {
    const fn = vi.fn(function (id) {
      return `${this?.name} ${id}`;
    });
    const invoice = memoize(fn, { capacity: 9, ...options });
    return { fn, invoice, tenants: ['acme', 'globex'].map((name) => ({ name, invoice })) };
  }

  test('has a result for each receiver', () => {
    const { fn, invoice, tenants } = createTenants();
    for (let round = 0; round < 2; round++) {
      expect(tenants.map((tenant) => tenant.invoice(1))).toEqual(['acme 1', 'globex 1']);
      expect(invoice(1)).toBe('undefined 1');
    }
    expect(fn).toHaveBeenCalledTimes(3);
  });

  test('delete forgets one call for every receiver', () => {
    const { invoice, tenants } = createTenants();
    for (const owner of [...tenants, undefined]) for (const id of [1, 2]) invoice.call(owner, id);
    expect([invoice.delete(1), invoice.delete(1)]).toEqual([true, false]);
    expect(invoice.cache.values()).toEqual(['undefined 2', 'globex 2', 'acme 2']);
  });

  test('holds its receivers weakly', async () => {
    const method = memoize(async () => 1, { capacity: 9, ...options });
    expect(await isReleased((receiver) => method.call(receiver, 1))).toBe(true);
    expect(method.cache.size).toBe(1);
  });
});

test('tags reach the results of a plain function, and staleIfError its errors', () => {
  let now = 0;
  const fn = vi.fn((id) => id);
  const options = {
    capacity: 9,
    ttl: 10,
    staleIfError: 5,
    now: () => now,
    tags: (id) => [`t${id}`],
  };
  const memoized = memoize(fn, options);
  for (const id of [1, 2]) memoized(id);
  expect(memoized.cache.deleteTag('t1')).toBe(1);
  now = 10;
  fn.mockImplementation(() => JSON.parse('?'));
  expect(memoized(2)).toBe(2);
  expect(() => memoized(1)).toThrow(SyntaxError);
  expect(() => memoize(fn, { capacity: 1, tags: () => 't' })()).toThrow('tags must be an array');
});

test('a function that is only sometimes async keeps the kind of each result', async () => {
  const memoized = memoize((n) => (n % 2 ? Promise.resolve(n) : n), { capacity: 9 });
  for (let round = 0; round < 2; round++) {
    const results = [0, 1, 2, 3].map((n) => memoized(n));
    expect(results.map((result) => result instanceof Promise)).toEqual([false, true, false, true]);
    expect(await Promise.all(results)).toEqual([0, 1, 2, 3]);
  }
  expect(memoized.cache.stats.hits).toBe(4);
});

describe('a function that has returned a promise, and is not declared async', () => {
  const settle = () => new Promise(setImmediate);

  test.each(['staleIfError', 'staleWhileRevalidate'])(
    '%s serves a value that was put',
    async (option) => {
      let [time, outcome] = [1000, 'up'];
      const read = memoize(
        (id) => {
          if (outcome === 'throws') throw new Error('down');
          return outcome === 'up' ? Promise.resolve(id) : Promise.reject(new Error('down'));
        },
        { capacity: 9, ttl: 100, [option]: 10_000, now: () => time },
      );
      await read(1);
      read.cache.put(1, 'written');
      time += 200;
      for (outcome of ['rejects', 'throws']) {
        await expect(read(1)).resolves.toBe('written');
        await settle();
      }
    },
  );

  test('still throws where it threw before, and leaves no load behind', async () => {
    const onLoadError = vi.fn();
    const read = memoize((id) => Promise.resolve(id.trim()), {
      capacity: 9,
      loadTimeout: 5,
      onLoadError,
    });
    expect(() => read(null)).toThrow(TypeError);
    await read('a');
    expect(() => read(null)).toThrow(TypeError);
    await new Promise((wake) => setTimeout(wake, 20));
    expect([onLoadError.mock.calls.length, read.cache.loadStats.pending]).toEqual([2, 0]);
  });

  test('reports a plain value once, also when it replaces a stale one', async () => {
    let [time, isLocal] = [1000, false];
    const onEvict = vi.fn();
    const read = memoize(() => (isLocal ? ['new'] : Promise.resolve(['old'])), {
      capacity: 9,
      ttl: 100,
      staleWhileRevalidate: 10_000,
      now: () => time,
      onEvict,
    });
    await read();
    [time, isLocal] = [1200, true];
    expect(read()).toEqual(['new']);
    read.delete();
    await settle();
    expect(onEvict.mock.calls.map(([, value]) => value)).toEqual([['old'], ['new']]);
  });

  test("throws weigh's error for a plain value, and rejects nothing besides", async () => {
    const weigh = vi.fn((value) => value.length);
    const read = memoize((id) => id && Promise.resolve(id), { maxWeight: 9, weigh });
    await read('a');
    expect(() => read(null)).toThrow(TypeError);
    await settle();
    expect(weigh).toHaveBeenCalledTimes(2);
  });

  test('gives a promise for a plain value if it first waited for a bulk load', async () => {
    const read = memoize((id) => (id === 'far' ? Promise.resolve(id) : id), { capacity: 9 });
    await read('far');
    void read.cache.getOrLoadMany(['near'], async () => []);
    await expect(read('near')).resolves.toBe('near');
  });

  test('keeps the kind of a promised value if it first waited for a bulk load', async () => {
    const read = memoize((id) => (id === 'near' ? id : Promise.resolve(id)), { capacity: 9 });
    await Promise.all([read('near'), read('far')]);
    void read.cache.getOrLoadMany(['farther'], async () => []);
    await read('farther');
    expect(read('farther')).toBeInstanceOf(Promise);
  });
});

describe.each([
  [
    'an async function',
    (work) =>
      async (...args) =>
        work(...args),
  ],
  [
    'a function that returns a promise',
    (work) =>
      (...args) =>
        new Promise((done) => done(work(...args))),
  ],
  [
    'one of another realm',
    (work) => runInNewContext('(...args) => Promise.resolve().then(() => work(...args))', { work }),
  ],
  [
    'a lazy query',
    (work) =>
      (...args) => ({
        then: (done, fail) => new Promise((run) => run(work(...args))).then(done, fail),
      }),
  ],
])('%s', (_name, wrap) => {
  const create = (work, options = {}) => memoize(wrap(work), { capacity: 9, ...options });

  test('runs once for concurrent calls, and the cache, weigh and onEvict get its value', async () => {
    const work = vi.fn(() => 'value');
    const onEvict = vi.fn();
    const memoized = create(work, { onEvict, weigh: (value) => value.length });
    const results = [memoized('k'), memoized('k')];
    expect(await Promise.all(results)).toEqual(['value', 'value']);
    for (const result of [...results, memoized('k')]) expect(result).toBeInstanceOf(Promise);
    expect([work.mock.calls.length, memoized.cache.get('k'), memoized.cache.weight]).toEqual([
      1,
      'value',
      5,
    ]);
    memoized.delete('k');
    expect(onEvict.mock.calls).toEqual([['k', 'value', 'deleted']]);
  });

  test('does not keep a rejection', async () => {
    const memoized = create(vi.fn(() => 'up').mockRejectedValueOnce('down'));
    await expect(memoized('k')).rejects.toBe('down');
    expect(await memoized('k')).toBe('up');
  });

  test('gives a promise for a value that was loaded from a dump, or put', async () => {
    const [before, after] = [create(() => 'saved'), create(() => 'called')];
    await before('k');
    after.cache.load(copyOf(before.cache));
    before.cache.put('k', 'put');
    expect(await after('k').then((value) => value)).toBe('saved');
    expect(await before('k').then((value) => value)).toBe('put');
  });

  test('serves a stale value in an outage, also after a restart', async () => {
    let now = 0;
    const onLoadError = vi.fn();
    const options = { ttl: 10, staleIfError: 5, now: () => now, onLoadError };
    const [before, after] = [
      create(() => 'old', options),
      create(() => Promise.reject('down'), options),
    ];
    await before('k');
    now = 10;
    after.cache.load(copyOf(before.cache));
    expect([await after('k'), await after('k')]).toEqual(['old', 'old']);
    expect(onLoadError).toHaveBeenCalledTimes(2);
  });

  test.each([
    ['delete', (memoized) => memoized.delete('k')],
    ['deleteTag', (memoized) => memoized.cache.deleteTag('t')],
    ['deleteWhere', (memoized) => memoized.cache.deleteWhere((value) => value === 1)],
  ])('%s reaches a call in progress on a receiver', async (_how, invalidate) => {
    let calls = 0;
    const owner = { get: create(() => ++calls, { tags: () => ['t'] }) };
    const first = owner.get('k');
    invalidate(owner.get);
    expect(await Promise.all([first, owner.get('k')])).toEqual([1, 2]);
    expect(owner.get.cache.values()).toEqual([2]);
  });

  test('fails after loadTimeout, and its late value is reported', async () => {
    vi.useFakeTimers();
    const onEvict = vi.fn();
    const memoized = create(() => new Promise((done) => setTimeout(done, 200, 'late')), {
      loadTimeout: 50,
      onEvict,
    });
    const outcome = memoized('k').catch((error) => error.name);
    await vi.advanceTimersByTimeAsync(200);
    expect([await outcome, onEvict.mock.calls]).toEqual([
      'TimeoutError',
      [['k', 'late', 'expired']],
    ]);
  });
});
