import { LRUCache as Cache } from '@ordkit/lru-cache';

export class LRUCache<K, V> extends Cache<K, V> {
  constructor({ max }: { max: number }) {
    super({ capacity: max });
  }
}
