import Keyv5 from 'keyv';
import Keyv6 from 'keyv-6';
import { describe, expect, test } from 'vitest';
import { AdaptiveCache, LRUCache } from './index.js';

const STORES = [LRUCache, AdaptiveCache].flatMap((Cache) => [
  { Cache, Keyv: Keyv5, version: 5 },
  { Cache, Keyv: Keyv6 as any, version: 6 },
]);

describe.each(STORES)('$Cache.name as a store of Keyv $version', ({ Cache, Keyv, version }) => {
  test('stores, bounds, deletes and clears', async () => {
    const store = new Cache({ capacity: 2 });
    const keyv = new Keyv({ store, throwOnErrors: true });
    for (const key of 'abc') expect(await keyv.set(key, { key })).toBe(true);
    expect([await keyv.get('c'), await keyv.has('c')]).toEqual([{ key: 'c' }, true]);
    expect((await keyv.getMany(['a', 'b', 'c'])).filter(Boolean)).toHaveLength(2);
    expect([await keyv.delete('c'), await keyv.delete('c')]).toEqual([true, false]);
    await keyv.clear();
    expect(store.size).toBe(0);
  });

  test('a negative ttl removes the old value', async () => {
    const keyv = new Keyv(new Cache({ capacity: 2 }), { throwOnErrors: true });
    await keyv.set('a', 'old');
    await keyv.set('a', 'new', -5);
    // Keyv 6 drops such a ttl before any store sees it.
    expect(await keyv.get('a')).toBe(version === 5 ? undefined : 'new');
  });

  test("an entry's ttl overrides the cache's, which covers the entries without one", async () => {
    let now = 0;
    const keyv = new Keyv({ store: new Cache({ capacity: 9, ttl: 1000, now: () => now }) });
    await keyv.set('own', 1, 60_000);
    await keyv.set('plain', 2);
    now = 30_000;
    expect(await keyv.getMany(['own', 'plain'])).toEqual([1, undefined]);
  });

  test('what is stored, namespaces and iteration are as the guide says', async () => {
    const store = new Cache({ capacity: 9 });
    const [first, second] = ['first', 'second'].map((namespace) => new Keyv({ store, namespace }));
    await first.set('a', 1);
    await second.set('b', 2);
    const text = expect.stringContaining('"value":');
    expect(store.values()[0]).toEqual(version === 5 ? text : { value: text });
    const met = [];
    for await (const entry of second.iterator?.() ?? []) met.push(entry);
    expect(met).toEqual(version === 5 ? [] : [['b', 2]]);
    await first.clear();
    expect(await second.get('b')).toBe(version === 5 ? undefined : 2);
  });

  test('keeps a ttl for each entry, and takes 0 for none', async () => {
    let now = 0;
    const store = new Cache({ capacity: 9, now: () => now });
    const keyv = new Keyv(store, { throwOnErrors: true });
    await keyv.set('brief', 1, 60_000);
    await keyv.set('lasting', 2, 0);
    now = 60_000;
    expect([store.size, await keyv.getMany(['brief', 'lasting'])]).toEqual([1, [undefined, 2]]);
  });
});
