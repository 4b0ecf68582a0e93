type Method = (this: unknown, ...args: unknown[]) => unknown;

/** How many times `work` hands a key to any `Map` or `WeakMap`. */
export function countLookups(work: () => void): number {
  let count = 0;
  const originals = [Map.prototype, WeakMap.prototype].flatMap((owner) =>
    ['get', 'set', 'has', 'delete'].map((name) => {
      const original = Reflect.get(owner, name) as Method;
      const counting: Method = function (...args) {
        count++;
        return original.apply(this, args);
      };
      Reflect.set(owner, name, counting);
      return { owner, name, original };
    }),
  );
  try {
    work();
  } finally {
    for (const { owner, name, original } of originals) Reflect.set(owner, name, original);
  }
  return count;
}
