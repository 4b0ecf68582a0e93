import { refuseType } from './errors.js';

/**
 * A number in JSON, which has no infinite ones. `Number` reads it back.
 * @inline
 */
export type JSONNumber = number | 'Infinity' | '-Infinity';

/**
 * A key or an ordered value in JSON. Only an infinite number differs from the original.
 * @inline
 */
export type JSONKey<T> = T | (T extends number ? 'Infinity' | '-Infinity' : never);

/** Turns an infinite number into text, because JSON would write it as `null`. */
export function toJSONKey<T>(key: T): JSONKey<T> {
  return (key === Infinity || key === -Infinity ? `${key}` : key) as JSONKey<T>;
}

/** The same for the priority of a `[value, priority]` pair. */
export function toJSONPair<T>([value, priority]: [T, number]): [T, JSONNumber] {
  return [value, toJSONKey(priority)];
}

/** Whether a value comes back from JSON as it went in. */
export function isPlainJSON(value: unknown): boolean {
  if (typeof value === 'string' || Number.isFinite(value)) return true;
  try {
    JSON.stringify(value, throwIfAltered);
    return true;
  } catch {
    return false;
  }
}

/** Throws for a value that JSON would drop or alter. */
export function refuseJSON(name: string, value: unknown): never {
  refuseType('write JSON', `${name} must be plain JSON data`, value);
}

/** A replacer that stops at whatever JSON drops or turns into something else. */
function throwIfAltered(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const isCarried =
    typeof value === 'object'
      ? !value || Array.isArray(value) || isPlainObject(value)
      : typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  // The two differ when a `toJSON` method stepped in, as a Date's does.
  if (!isCarried || value !== this[key]) throw new TypeError();
  return value;
}

/** Counts prototypes, so that objects of another realm pass too. */
function isPlainObject(value: object): boolean {
  return !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}
