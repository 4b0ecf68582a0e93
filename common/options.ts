import { describe } from './describe.js';
import { refuseType } from './errors.js';

/** Every option of one call. As a record, it does not compile until it names them all. */
export type OptionNames<Options> = Readonly<Record<keyof Options, true>>;

/** A default for options, which needs no check. */
export const NO_OPTIONS = {};

/** Refuses what cannot hold named values, such as an array, a `Map`, a promise or a function. */
export function checkRecord(action: string, name: string, value: unknown): void {
  if (!isRecord(value)) refuseType(action, `${name} must be an object`, value);
}

/** Refuses anything but an object whose properties are all among `names`. The caller checks the values. */
export function checkOptions(
  action: string,
  options: unknown,
  names: OptionNames<Record<string, unknown>>,
  name: string = 'options',
): void {
  if (options === NO_OPTIONS) return;
  checkRecord(action, name, options);
  for (const key in options as object) {
    if (names[key] !== true) refuseOption(action, name, names, key);
  }
}

/** Whether a value is an object of named values. */
export function isRecord(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || Symbol.iterator in value) return false;
  // The first two spare a literal the slower test, and let a module's namespace pass.
  const kind = value.constructor;
  return (
    kind === Object ||
    kind === undefined ||
    Object.prototype.toString.call(value) === '[object Object]'
  );
}

function refuseOption(action: string, name: string, names: object, key: string): never {
  const valid = Object.keys(names).join(', ');
  throw new TypeError(
    `Cannot ${action}: ${name} may only have ${valid}, received ${describe(key)}`,
  );
}
