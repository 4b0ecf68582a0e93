import { vi } from 'vitest';

/** A loader whose calls the test settles by hand. It does not read `stale`. */
export function manualLoader() {
  const calls = [];
  const loader = (key, context) =>
    new Promise((resolve, reject) => {
      calls.push({ key, context, signal: context.signal, resolve, reject });
    });
  return { loader, calls };
}

/** A cache whose key `k` has just expired with the value `old`. */
export function expiredCache(Cache, options, old = 'old') {
  const clock = { now: 0 };
  const onEvict = vi.fn();
  const cache = new Cache({ capacity: 9, ttl: 10, now: () => clock.now, onEvict, ...options });
  cache.put('k', old);
  clock.now = 10;
  return { cache, clock, onEvict };
}

/** Lets every promise that can settle do so. */
export async function settle() {
  for (let turn = 0; turn < 16; turn++) await undefined;
}

/** Lets a batch start too. */
export function nextTurn() {
  return new Promise(setImmediate);
}
