import { LRUCache } from '@ordkit/lru-cache';

export function createLRU<K, V>({ max }: { max: number }): LRUCache<K, V> {
  return new LRUCache({ capacity: max });
}
