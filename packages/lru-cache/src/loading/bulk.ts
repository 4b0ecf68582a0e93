/** Reads what a bulk loader returns. */
import { isThenable } from '#common/checks.js';
import { describe } from '#common/describe.js';
import { refuseType } from '#common/errors.js';
import { ABSENT } from './load.js';
import { LOAD } from './options.js';

const RULE = 'the loader must return a Map or an iterable of [key, value] pairs';

/** The value or `ABSENT` for each key that was asked for. It checks all of the result before any is stored. */
export function readOutcomes<K, V>(
  asked: readonly { key: K }[],
  pairs: Iterable<readonly [K, V]>,
): (V | typeof ABSENT)[] {
  if (typeof pairs !== 'object' || typeof pairs?.[Symbol.iterator] !== 'function') {
    refuseType(LOAD, RULE, pairs);
  }
  if (Array.isArray(pairs) && isInOrder(asked, pairs))
    return refusePromises(pairs.map((pair) => pair[1]));
  const values = pairs instanceof Map ? (pairs as Map<K, V>) : toMap(pairs);
  let found = 0;
  const outcomes = asked.map(({ key }) => {
    const value = values.get(key);
    if (value === undefined && !values.has(key)) return ABSENT;
    found++;
    return value as V;
  });
  if (found < asked.length && found < values.size) refuseLookalikes(asked, values);
  return refusePromises(outcomes);
}

/** A stored promise would keep its failure for good. */
function refusePromises<V>(outcomes: V[]): V[] {
  if (!outcomes.some(isThenable)) return outcomes;
  // The callers get the error below, so the promises' own must not be left unhandled.
  void Promise.allSettled(outcomes);
  return refuseType(LOAD, 'the loader must await its values', outcomes.find(isThenable));
}

/** Whether a value is an Error, of this realm or another. */
export function isError(value: unknown): value is Error {
  if (typeof (value as Error | undefined)?.message !== 'string') return false;
  return value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';
}

function isPair(pair: unknown): pair is [unknown, unknown] {
  return Array.isArray(pair) && pair.length === 2;
}

/** Most loaders answer key by key, and their pairs then need no index. */
function isInOrder(asked: readonly { key: unknown }[], pairs: unknown[]): boolean {
  if (pairs.length !== asked.length) return false;
  return asked.every(({ key }, at) => isPair(pairs[at]) && pairs[at][0] === key);
}

function toMap<K, V>(pairs: Iterable<readonly [K, V]>): Map<K, V> {
  const values = new Map<K, V>();
  for (const pair of pairs) {
    if (!isPair(pair)) refuseType(LOAD, RULE, pair);
    values.set(pair[0], pair[1]);
  }
  return values;
}

/** A database may answer the id `'1'` with the id `1`, and that row would pass for a deleted one. */
function refuseLookalikes<K>(asked: readonly { key: K }[], values: Map<K, unknown>): void {
  const keys = new Set(asked.map(({ key }) => key));
  const missing = new Map(
    [...keys].filter((key) => !values.has(key)).map((key) => [textOf(key), key]),
  );
  for (const key of values.keys()) {
    const text = keys.has(key) ? undefined : textOf(key);
    if (text === undefined || !missing.has(text)) continue;
    const wanted = missing.get(text);
    const rule = `the loader must return the very key that it was given, the ${typeof wanted} ${describe(wanted)}`;
    throw new TypeError(`Cannot ${LOAD}: ${rule}, received another ${typeof key} ${describe(key)}`);
  }
}

/** The same text for a key and its copy or its string form, as with a Date or an ObjectId. */
function textOf(key: unknown): string | undefined {
  if (typeof key !== 'object') return typeof key === 'function' ? undefined : String(key);
  try {
    const text = JSON.stringify(key);
    return text.startsWith('"') ? (JSON.parse(text) as string) : text;
  } catch {
    return undefined;
  }
}
