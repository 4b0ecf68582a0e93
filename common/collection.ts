import { describe } from './describe.js';
import { type Inspect, type PrintArguments, Structure } from './structure.js';

/** The collections being printed, so that one that holds itself is printed once. */
const printing: unknown[] = [];

/** The members that all ordkit collections share. */
export abstract class Collection<T, Iterator extends IterableIterator<T> = IterableIterator<T>>
  extends Structure
  implements Iterable<T>
{
  /** The number of elements. */
  abstract get size(): number;

  /** Removes every element. */
  abstract clear(): void;

  /** Returns the elements in a new array. */
  abstract toArray(): T[];

  /** Returns whether there are no elements. It costs the same as `size`. */
  isEmpty(): boolean {
    return this.size === 0;
  }

  /**
   * Iterates in the order of `toArray`. The loop may change the collection, and does not see what is
   * added meanwhile. O(n) for the whole loop.
   */
  [Symbol.iterator](): Iterator {
    return this.ordkitIterator() as Iterator;
  }

  /** @internal */
  protected ordkitIterator(): IterableIterator<T> {
    return this.toArray().values();
  }

  /** @internal */
  ordkitContents(): unknown {
    return this.toArray();
  }

  /** @internal */
  protected ordkitPrint(...args: PrintArguments): string {
    return printCollection(this, ...args);
  }
}

/** What `console.log` shows of a collection: `Name(size) [ elements ]`. O(n). */
export function printCollection(
  collection: { [Symbol.toStringTag]: string; toArray(): unknown[] },
  ...[depth, options, inspect]: PrintArguments
): string {
  const name = collection[Symbol.toStringTag];
  if (printing.includes(collection) || depth! < 0) return `[${name}]`;
  printing.push(collection);
  try {
    const elements = collection.toArray();
    // Chai, and Vitest through it, pass their formatter among the options.
    const format: Inspect = inspect ?? (options as { inspect?: Inspect })?.inspect ?? describe;
    return `${name}(${elements.length}) ${format(elements, { ...options, depth })}`;
  } finally {
    printing.pop();
  }
}
