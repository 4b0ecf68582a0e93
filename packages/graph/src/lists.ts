import { checkIterable } from '#common/checks.js';
import { refuseType } from '#common/errors.js';

/** Copies a list that the caller passed. Do this before reading the graph, which a generator could edit. */
export function readList<T>(action: string, name: string, items: string, list: Iterable<T>): T[] {
  // A string is iterable, but is far more likely to be one item than a list of letters.
  if (typeof list === 'string') refuseType(action, `${name} must be a list of ${items}`, list);
  checkIterable(action, name, list);
  return [...list];
}
