import { checkFunction, checkIterable } from '#common/checks.js';
import { checkAlone, type Comparator, compare } from '#common/comparing.js';
import { throwCollected } from '#common/errors.js';
import { ascending } from './comparators.js';
import { HeapStore } from './heap-store.js';

interface Cursor<T> {
  value: T;
  source: number;
  iterator: Iterator<T>;
}

/**
 * Merges k sorted iterables into one sorted iterator, and reads them only as needed. On a tie, the
 * earlier iterable goes first. Leaving the loop early closes the sources. O(log k) for each value,
 * and O(k) memory.
 */
export function mergeSorted<T>(
  iterables: Iterable<Iterable<T>>,
  comparator: Comparator<T> = ascending,
): IterableIterator<T> {
  checkIterable('merge', 'the list of sources', iterables);
  checkFunction('merge', 'comparator', comparator);
  const sources = [...iterables];
  for (const source of sources) checkIterable('merge', 'each source', source);
  return merge(sources, comparator);
}

function* merge<T>(sources: Iterable<T>[], comparator: Comparator<T>): IterableIterator<T> {
  const cursors = new HeapStore<Cursor<T>>(
    (a, b) => compare(comparator, a.value, b.value) || a.source - b.source,
  );
  const open = new Set<Iterator<T>>();
  const advance = (iterator: Iterator<T>): IteratorResult<T> => {
    const step = iterator.next();
    if (step.done) open.delete(iterator);
    else if (open.size === 1) checkAlone(comparator, step.value);
    return step;
  };
  const errors: unknown[] = [];
  try {
    sources.forEach((iterable, source) => {
      const iterator = iterable[Symbol.iterator]();
      open.add(iterator);
      const step = advance(iterator);
      if (!step.done) cursors.push({ value: step.value, source, iterator });
    });
    while (cursors.items.length > 0) {
      const cursor = cursors.items[0];
      yield cursor.value;
      const step = advance(cursor.iterator);
      cursor.value = step.value;
      if (step.done) cursors.remove(0);
      else cursors.replaceRoot(cursor);
    }
  } catch (error) {
    errors.push(error);
  } finally {
    // A source that fails to close must neither keep the others open nor hide an earlier error.
    for (const iterator of open) {
      try {
        iterator.return?.();
      } catch (error) {
        errors.push(error);
      }
    }
    throwCollected(errors);
  }
}
