import { checkFlag } from '#common/checks.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import type { SortedTree } from './tree/sorted-tree.js';
import type { Reader } from './tree/tree-node.js';
import { Walk } from './tree/walk.js';

/**
 * The options of a range. By default, a range includes both bounds and goes from `min` to `max`.
 */
export interface RangeOptions {
  /** Excludes the entries that compare as equal to `min`. */
  excludeMin?: boolean | undefined;
  /** Excludes the entries that compare as equal to `max`. */
  excludeMax?: boolean | undefined;
  /** Iterates in reverse, from `max` down to `min`. */
  reverse?: boolean | undefined;
}

/** A range as indexes: from `start` up to `end`, which is never less. */
interface Span {
  start: number;
  end: number;
}

const OPTIONS: OptionNames<RangeOptions> = { excludeMin: true, excludeMax: true, reverse: true };

/** Iterates over the entries between two bounds, as they are now. O(log n). */
export function walkRange<K, V, Result>(
  action: string,
  tree: SortedTree<K, V>,
  min: K | undefined,
  max: K | undefined,
  options: RangeOptions | undefined,
  read: Reader<K, V, Result>,
): IterableIterator<Result> {
  const { start, end } = findSpan(action, tree, min, max, options);
  return new Walk(tree.root, start, end, options?.reverse === true, read);
}

/** Removes the entries between two bounds, and returns their number. O(log n + k). */
export function deleteRange<K, V>(
  action: string,
  tree: SortedTree<K, V>,
  min: K | undefined,
  max: K | undefined,
  options: RangeOptions | undefined,
): number {
  const { start, end } = findSpan(action, tree, min, max, options);
  if (end - start === tree.size) tree.clear();
  else tree.removeRange(start, end);
  return end - start;
}

function findSpan<K, V>(
  action: string,
  tree: SortedTree<K, V>,
  min: K | undefined,
  max: K | undefined,
  options: RangeOptions | undefined,
): Span {
  if (options !== undefined) checkRangeOptions(action, options);
  const start = min === undefined ? 0 : tree.bisect(min, options?.excludeMin ? 'right' : 'left');
  const end =
    max === undefined ? tree.size : tree.bisect(max, options?.excludeMax ? 'left' : 'right');
  return { start, end: Math.max(start, end) };
}

function checkRangeOptions(action: string, options: RangeOptions): void {
  checkOptions(action, options, OPTIONS);
  checkFlag(action, 'excludeMin', options.excludeMin);
  checkFlag(action, 'excludeMax', options.excludeMax);
  checkFlag(action, 'reverse', options.reverse);
}
