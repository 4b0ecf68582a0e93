// Calls that look right, and that would give a wrong result if they were taken.
import { expect, test } from 'vitest';
import { LRUCache, memoize } from './index.js';

const filled = (): any => new LRUCache({ capacity: 5 }).put('rome', 'old', { tags: ['a'] });

test.each<[string, (cache) => unknown, string]>([
  [
    'promises as values',
    (cache) => cache.getOrLoadMany([1], () => [[1, Promise.reject(new Error('down'))]]),
    'must await',
  ],
  [
    'promises in a batch',
    (cache) => cache.batched(() => new Map([[1, Promise.resolve(1)]]))(1),
    'must await',
  ],
  ['tags after a ttl', (cache) => cache.put(1, 1, 1000, { tags: ['a'] }), 'in one object'],
  ['two tags', (cache) => cache.deleteTag('a', 'b'), 'one tag'],
  [
    'options of load',
    (cache) => cache.load(new LRUCache({ capacity: 1 }).dump(), { merge: true }),
    'no options',
  ],
  ['an async predicate', (cache) => cache.deleteWhere(async () => false), 'must not be async'],
  [
    'a second object of options',
    () => Reflect.construct(LRUCache, [{ capacity: 1 }, { ttl: 5 }]),
    'one object',
  ],
])('%s are refused, and nothing changes', async (_, call, message) => {
  const cache = filled();
  await expect((async () => call(cache))()).rejects.toThrow(message);
  expect([...cache]).toEqual([['rome', 'old']]);
});

test('memoize refuses a generator, and a key that is missing', () => {
  expect(() => memoize(function* () {}, { capacity: 1 })).toThrow('generator');
  const profile = memoize((user: any) => user.name, { capacity: 5, key: (user) => user.id });
  expect(() => profile({ name: 'ann' })).toThrow('key must return a key');
});

test('delete also forgets a call from map, and one with undefined at its end', () => {
  let version = 'old';
  const get = memoize<unknown[], string>(() => version, { capacity: 9 });
  const ids = [1, 2];
  const read = () => [...ids.map(get), get(1, undefined), get(1, 'en')];
  read();
  version = 'new';
  expect(get.delete(1)).toBe(true);
  expect(read()).toEqual(['new', 'old', 'new', 'old']);
});
