/** How `memoize` recognises promises, and makes one of its own look like the one that it follows. */

/**
 * A native promise from any realm, or one of a library whose class has `resolve` and `reject`, as
 * Bluebird's has. Other thenables are left alone, because `then` can start a lazy query.
 */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  const candidate = value as Promise<unknown> | undefined;
  if (typeof candidate?.then !== 'function') return false;
  if (isNative(candidate)) return true;
  const kind = candidate.constructor as Partial<PromiseConstructor> | undefined;
  return typeof kind?.resolve === 'function' && typeof kind.reject === 'function';
}

/** A promise of the same library as `original`, which settles as `native` does. */
export function inClassOf<T>(original: PromiseLike<T>, native: PromiseLike<T>): PromiseLike<T> {
  return isNative(original) ? native : (original.constructor as PromiseConstructor).resolve(native);
}

/** Some libraries add members to a promise, such as `json` or `cancel`, and callers use them. */
export function copyAddedMembers(original: object, follower: object): void {
  for (const name of Object.getOwnPropertyNames(original)) {
    if (name in follower) continue;
    Object.defineProperty(follower, name, Object.getOwnPropertyDescriptor(original, name)!);
  }
}

function isNative(promise: PromiseLike<unknown>): boolean {
  return (promise as Promise<unknown>)[Symbol.toStringTag] === 'Promise';
}
