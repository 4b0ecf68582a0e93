import { refuseNumber } from './errors.js';

/** A deleted key may stay in a `Map` for a while, for speed. A longer string is too much to keep. */
export const LONGEST_LINGERING = 256;

/** Throws in place of the engine's terse error for a `Map` or a `Set` that cannot grow. */
export function refuseFullMap(action: string, nounForKeys: string, size: number): never {
  const limit = `at most 2^24 ${nounForKeys}, or as few as 2^23 after deletions`;
  refuseNumber(action, `the size must stay within what a Map can hold (${limit})`, size + 1);
}

/** `map.set` for a new key, with a clear error at the ceiling. Call it before any other change. */
export function addKey<K, V>(
  action: string,
  nounForKeys: string,
  map: Map<K, V>,
  key: K,
  value: V,
): void {
  try {
    map.set(key, value);
  } catch {
    refuseFullMap(action, nounForKeys, map.size);
  }
}
