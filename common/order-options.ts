import { isOptionsObject } from './checks.js';
import { refuseType } from './errors.js';
import { type Kind, KnownOptions } from './known-options.js';

/** What other packages call the `comparator` option. */
const PEER_NAMES = {
  cmp: ['comparator'],
  compare: ['comparator'],
  compareFn: ['comparator'],
  comparer: ['comparator'],
  desc: ['comparator', 'boolean'],
  descending: ['comparator', 'boolean'],
} as const;

/** The options of a collection that takes `comparator` and `initial`, and perhaps others. */
export class OrderOptions extends KnownOptions<Record<string, unknown>> {
  constructor(otherKinds?: Record<string, Kind>) {
    super({ comparator: 'function', initial: 'object', ...otherKinds }, PEER_NAMES);
  }

  override check(action: string, options: unknown): void {
    if (!areUsual(options)) super.check(action, options);
  }
}

/** Small heaps are made by the million, and comparing with literals is quicker than the full check. */
function areUsual(options: unknown): boolean {
  if (!isOptionsObject(options)) return false;
  try {
    for (const key in options) if (key !== 'comparator' && key !== 'initial') return false;
  } catch {
    return false;
  }
  return true;
}

/**
 * Other packages take the comparator as a second argument. Ignoring one would silently give the
 * default order, so it is a TypeError. A subclass may pass on a callback of its own in that place,
 * so this is only for a class that is constructed directly.
 */
export function checkNoSecondComparator(action: string, options: unknown, second: unknown): void {
  const given = (options as { comparator?: unknown } | undefined)?.comparator;
  if (typeof second === 'function' && given === undefined) {
    refuseType(action, 'the comparator goes in the options, as in { comparator, initial }', second);
  }
}
