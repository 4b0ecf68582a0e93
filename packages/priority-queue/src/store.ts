/** Where a `PriorityQueue` keeps its values. What reads an empty store gives `undefined`. */
export interface Store<T> {
  readonly size: number;
  /** Adds the value, or gives `false` and changes nothing if this store is not the place for it. */
  tryPush(value: T, priority: number | undefined): boolean;
  pop(): T | undefined;
  peek(): T | undefined;
  peekPriority(): number | undefined;
  /** The next value first, the rest in any order. */
  toArray(): T[];
  /** Gives the empty store to go on with, which may be this one. */
  clear(): Store<T>;
  clone(): Store<T>;
}
