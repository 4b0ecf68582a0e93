/** Starts the key of an argument list, so that it differs from any key of a lone argument. */
const MARK = '\0';

/** Whether a lone argument can serve as the key of its call. */
export function isOwnKey(argument: unknown): boolean {
  return typeof argument !== 'string' || argument === '' || argument[0] !== MARK;
}

/**
 * Makes a function that turns argument lists into keys, equal only if all the arguments are equal
 * as the keys of a `Map` are.
 */
export function argumentsKey(): (...args: unknown[]) => unknown {
  const ids = new WeakMap<object, number>();
  let lastId = 0;

  const encode = (value: unknown): string => {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'symbol') {
      // A WeakMap takes only the symbols that are not registered.
      const name = Symbol.keyFor(value);
      if (name !== undefined) return `@${JSON.stringify(name)}`;
    } else if (Object(value) !== value) {
      return String(value);
    }
    if (!ids.has(value as object)) ids.set(value as object, ++lastId);
    return `#${ids.get(value as object)}`;
  };

  return (...args) => MARK + args.map(encode).join();
}
