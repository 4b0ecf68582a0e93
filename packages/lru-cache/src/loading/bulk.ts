/** The input and the output of a bulk loader. */
import { checkIterable } from '#common/checks.js';
import { refuseType } from '#common/errors.js';
import { GET_OR_LOAD_MANY } from './options.js';

/** A `Map` with each key once and in order, whose values are yet to be found. */
export function resultsFor<K, V>(keys: Iterable<K>): Map<K, V> {
  checkIterable(GET_OR_LOAD_MANY, 'keys', keys);
  if (typeof keys === 'string') refuseType(GET_OR_LOAD_MANY, 'keys must be a list of keys', keys);
  const results = new Map<K, V>();
  for (const key of keys) results.set(key, undefined as V);
  return results;
}

/** Checks all that a bulk loader returned, before any of it is stored. */
export function readPairs<K, V>(pairs: Iterable<readonly [K, V]>): ReadonlyMap<K, V> {
  if (pairs instanceof Map) return pairs;
  const rule = 'the loader must return a Map or an iterable of [key, value] pairs';
  if (typeof pairs !== 'object' || typeof pairs?.[Symbol.iterator] !== 'function') {
    refuseType(GET_OR_LOAD_MANY, rule, pairs);
  }
  const values = new Map<K, V>();
  for (const pair of pairs) {
    if (!Array.isArray(pair) || pair.length !== 2) refuseType(GET_OR_LOAD_MANY, rule, pair);
    values.set(pair[0], pair[1]);
  }
  return values;
}
