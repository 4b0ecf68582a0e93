import { SortedMap, type Comparator } from '@ordkit/rank-tracker';

interface Found<V> {
  value: V | undefined;
}

/** For programs that keep only the newest version of the tree, so that it can change in place. */
class Tree<K, V> {
  readonly #map: SortedMap<K, V>;

  constructor(comparator: Comparator<K>) {
    this.#map = new SortedMap({ comparator });
  }

  get begin(): Found<V> {
    return { value: this.#map.first()?.[1] };
  }

  get end(): Found<V> {
    return { value: this.#map.last()?.[1] };
  }

  insert(key: K, value: V): this {
    this.#map.set(key, value);
    return this;
  }

  remove(key: K): this {
    this.#map.delete(key);
    return this;
  }

  lt(key: K): Found<V> {
    return { value: this.#map.lower(key)?.[1] };
  }

  gt(key: K): Found<V> {
    return { value: this.#map.higher(key)?.[1] };
  }

  /** Stops when `visit` returns something truthy. */
  forEach(visit: (key: K, value: V) => unknown, min?: K, max?: K): void {
    for (const [key, value] of this.#map.range(min, max, { excludeMax: true })) {
      if (visit(key, value)) return;
    }
  }
}

export default function createTree<K, V>(comparator: Comparator<K>): Tree<K, V> {
  return new Tree(comparator);
}
