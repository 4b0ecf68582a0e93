import { checkFlag } from '#common/checks.js';
import { type Comparator, selfChecking } from '#common/comparing.js';
import { refuseType } from '#common/errors.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import { ascending } from './comparators.js';

/** The types that the default order can compare. */
export type Orderable = number | bigint | string | Date;

type PathsBelow<T, Depth extends unknown[]> = Depth['length'] extends 6
  ? never
  : T extends object
    ? {
        [K in keyof T & (string | number)]: PathsThrough<`${K}`, NonNullable<T[K]>, Depth>;
      }[keyof T & (string | number)]
    : never;

type PathsThrough<Key extends string, Value, Depth extends unknown[]> = Depth['length'] extends 6
  ? never
  : Value extends string
    ? Key | `${Key}.length`
    : Value extends Orderable
      ? Key
      : Value extends readonly (infer Element)[]
        ? `${Key}.length` | PathsThrough<`${Key}.${number}`, Element, [...Depth, 0]>
        : `${Key}.${PathsBelow<Value, [...Depth, 0]>}`;

/** The dotted paths of `T` that end at an orderable value. A path has at most six steps. */
export type OrderablePath<T> = unknown extends T
  ? string
  : T extends string
    ? 'length'
    : T extends readonly unknown[]
      ? 'length' | `${number}`
      : PathsBelow<T, []>;

/** The same paths for a type parameter: the compiler resolves this form by the parameter's constraint. */
type ConstraintPath<T> = (T extends unknown ? { path: OrderablePath<T> } : never)['path'];

/** Options of {@link by}. */
export interface ByOptions {
  /**
   * The key to use for a value whose key is `undefined` or `null`. Without a default, the
   * comparator throws for such a value.
   */
  default?: Orderable | undefined;
  /** Puts the largest key first. */
  descending?: boolean | undefined;
}

const OPTIONS: OptionNames<ByOptions> = { default: true, descending: true };

type Fields = Record<string, unknown>;

const NO_FIELDS = /* @__PURE__ */ Object.create(null) as Fields;

/** Used in place of `?.`, whose result might be `undefined`, so that the engine boxes each number. */
function fieldsOf(value: unknown): Fields {
  return (value as Fields) ?? NO_FIELDS;
}

/** The same text as the engine's own copy, which it finds in an object many times as fast. */
function interned(name: string): string {
  return Object.keys({ [name]: 0 })[0];
}

/** Reads a dotted path, giving `undefined` where it breaks off. */
export function pathReader(path: string): (value: unknown) => unknown {
  const steps = path.split('.').map(interned);
  const [first, second] = steps;
  // The engine tunes each place in the code to one name, so the usual lengths get places of their own.
  if (steps.length === 1) return (value) => fieldsOf(value)[first];
  if (steps.length === 2) return (value) => fieldsOf(fieldsOf(value)[first])[second];
  return (value) => {
    for (const step of steps) value = fieldsOf(value)[step];
    return value;
  };
}

/**
 * Returns a comparator that orders values by a key. The selector is a function, or a dotted path
 * such as `'info.rank'`. The key is read at each comparison. O(1).
 */
export function by<T>(
  selector: ((value: T) => Orderable | null | undefined) | OrderablePath<T> | ConstraintPath<T>,
  options: ByOptions = {},
): Comparator<T> {
  const action = 'create a comparator';
  const isPath = typeof selector === 'string' && selector !== '';
  if (!isPath && typeof selector !== 'function') {
    refuseType(action, 'the selector must be a function or a dotted path', selector);
  }
  checkOptions(action, options, OPTIONS);
  checkFlag(action, 'descending', options.descending);
  const fallback = options.default;
  if (fallback !== undefined) ascending(fallback, fallback);

  const rule = isPath ? `"${selector}" must be present` : 'the selector must return a value';
  const present = (key: unknown, value: T): unknown =>
    key ?? fallback ?? refuseType('compare', `${rule} unless a default is given`, value);
  const read = isPath ? pathReader(selector) : (selector as (value: T) => unknown);
  // A heap calls it from several places, and it is fast only if it is small enough to inline at all.
  const comparator = (a: T, b: T): number => {
    const aKey = read(a);
    const bKey = read(b);
    const areNumbers = typeof aKey === 'number' && typeof bKey === 'number';
    return (areNumbers && +(aKey > bKey) - +(aKey < bKey)) || compareKeys(a, aKey, b, bKey);
  };
  const compareKeys = (a: T, aKey: unknown, b: T, bKey: unknown): number =>
    ascending(present(aKey, a), present(bKey, b));
  return selfChecking<Comparator<T>>(options.descending ? (a, b) => comparator(b, a) : comparator);
}
