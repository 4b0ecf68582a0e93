import { describe } from './describe.js';

/** The runtime's own formatter, which it hands to a `console.log` hook. */
type Inspect = (value: unknown, options: object) => string;

/** The collections being printed, so that one that holds itself is printed once. */
const printing: unknown[] = [];

/**
 * The members that all ordkit collections share.
 *
 * The `console.log` hook lives in this base class because bundlers cannot drop an unused class
 * that has a computed key.
 */
export abstract class Collection<T> implements Iterable<T> {
  /** The number of elements. */
  abstract get size(): number;

  /** The name of the class, which survives minification. It also stops Vue from making a proxy. */
  abstract get [Symbol.toStringTag](): string;

  /** Removes every element. */
  abstract clear(): void;

  /** Returns the elements in a new array. */
  abstract toArray(): T[];

  /** Returns whether there are no elements. It costs the same as `size`. */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /**
   * Iterates over a snapshot in the order of `toArray`, so the loop may change the collection.
   * O(n).
   */
  [Symbol.iterator](): IterableIterator<T> {
    return this.toArray().values();
  }

  /** What `console.log` shows in Node, Bun and Deno: `Name(size) [ elements ]`. O(n). */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number | null,
    options?: object,
    inspect?: Inspect,
  ): string {
    if (printing.includes(this) || depth! < 0) return `[${this[Symbol.toStringTag]}]`;
    printing.push(this);
    try {
      const elements = this.toArray();
      // Chai, and Vitest through it, pass their formatter among the options.
      const format: Inspect = inspect ?? (options as { inspect?: Inspect })?.inspect ?? describe;
      return `${this[Symbol.toStringTag]}(${elements.length}) ${format(elements, { ...options, depth })}`;
    } finally {
      printing.pop();
    }
  }
}
