import Keyv from 'keyv';
import { describe, expect, test } from 'vitest';
import { AdaptiveCache, LRUCache } from './index.js';

describe.each([LRUCache, AdaptiveCache])('$name as a Keyv store', (Cache) => {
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
    expect(await keyv.get('a')).toBeUndefined();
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
