import { doubles, flatStrings } from '../input.js';
import { loadBTree } from '../libraries/sorted-btree.js';
import { contendersOf, fold, type Trial, type Workload } from '../workload.js';

type Key = number | string;
/** What a peer is given. It is faster than the peers' defaults, which check the type. */
type Order = (a: Key, b: Key) => number;

interface Adapter<Sorted = unknown> {
  create(order: Order): Sorted;
  set(map: Sorted, key: Key, value: number): void;
  get(map: Sorted, key: Key): number;
  remove(map: Sorted, key: Key): boolean;
}

const adapt = <Sorted>(adapter: Adapter<Sorted>): Adapter => adapter;

const maps = {
  async ordkit() {
    const { SortedMap } = await import('@ordkit/rank-tracker');
    return adapt({
      create: () => new SortedMap<Key, number>(),
      set: (map, key, value) => map.set(key, value),
      get: (map, key) => map.get(key)!,
      remove: (map, key) => map.delete(key),
    });
  },
  async 'sorted-btree'() {
    const BTree = await loadBTree();
    return adapt({
      create: (order) => new BTree<Key, number>(undefined, order),
      set: (map, key, value) => map.set(key, value),
      get: (map, key) => map.get(key)!,
      remove: (map, key) => map.delete(key),
    });
  },
  async 'js-sdsl'() {
    const { OrderedMap } = await import('js-sdsl');
    return adapt({
      create: (order) => new OrderedMap<Key, number>([], order),
      set: (map, key, value) => map.setElement(key, value),
      get: (map, key) => map.getElementByKey(key)!,
      remove: (map, key) => map.eraseElementByKey(key),
    });
  },
};

function setGetDelete({ create, set, get, remove }: Adapter, keys: Key[], order: Order): Trial {
  const build = (): unknown => {
    const map = create(order);
    for (let at = 0; at < keys.length; at++) set(map, keys[at], at);
    return map;
  };
  return {
    operations: 3 * keys.length,
    build,
    run() {
      const map = build();
      let checksum = 0;
      for (const key of keys) checksum = fold(checksum, get(map, key));
      for (const key of keys) checksum = fold(checksum, +remove(map, key));
      return checksum;
    },
  };
}

function stringKeys(size: number): string[] {
  const draws = doubles(size);
  return flatStrings(size, (at) => `user:${draws[at].toString(36).slice(2)}`);
}

export const everydaySortedMaps: Workload[] = [
  {
    name: 'SortedMap, numbers, set, get and delete',
    size: 100_000,
    target: [1.3, 2.5],
    contenders: contendersOf(maps, (adapter, size) =>
      setGetDelete(adapter, Array.from(doubles(size)), (a, b) => (a as number) - (b as number)),
    ),
  },
  {
    name: 'SortedMap, strings, set, get and delete',
    size: 100_000,
    contenders: contendersOf(maps, (adapter, size) =>
      setGetDelete(adapter, stringKeys(size), (a, b) => (a < b ? -1 : a > b ? 1 : 0)),
    ),
  },
];
