/**
 * Where a `PriorityQueue` keeps its values. Every store is correct at every size and for every
 * priority, so choosing one affects only speed. Reading an empty store returns `undefined`.
 */
export interface Store<T> {
  readonly size: number;
  /** Adds the value, or throws and changes nothing. A store ordered by value ignores `priority`. */
  push(value: T, priority: number | undefined): void;
  pop(): T | undefined;
  peek(): T | undefined;
  peekPriority(): number | undefined;
  /** The next value first, the rest in any order. */
  toArray(): T[];
  /** Returns the empty store to continue with, which may be this one. */
  clear(): Store<T>;
  clone(): Store<T>;
}

/** A store whose entries have priorities, and can move to another. */
export interface NumberStore<T> extends Store<T> {
  /** Visits every entry. Equal priorities are visited in arrival order. */
  forEach(visit: (value: T, priority: number) => void): void;
}

/** Adds the entries of `source` to `target`, with ties in the same order, and returns `target`. */
export function copyInto<T, Target extends Store<T>>(
  target: Target,
  source: NumberStore<T>,
): Target {
  source.forEach((value, priority) => target.push(value, priority));
  return target;
}
