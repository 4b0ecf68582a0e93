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

/** A store whose entries have priorities, and can move to another. */
export interface NumberStore<T> extends Store<T> {
  /** Visits every entry, and equal priorities in arrival order. */
  forEach(visit: (value: T, priority: number) => void): void;
}
