import { describe } from './describe.js';

/** The one error grammar: what failed, the rule, the value received. */
export function cannot(action: string, rule: string, received: unknown): string {
  return `Cannot ${action}: ${rule}, received ${describe(received)}`;
}

/** Throws a TypeError. A call, unlike a `throw` statement, keeps hot callers small enough to inline. */
export function refuseType(action: string, rule: string, received: unknown): never {
  throw new TypeError(cannot(action, rule, received));
}

/** Throws for a bad numeric argument: a RangeError if it is a number, else a TypeError. */
export function refuseNumber(action: string, rule: string, received: unknown): never {
  throw new (typeof received === 'number' ? RangeError : TypeError)(cannot(action, rule, received));
}

/** Throws for a value outside a set of words: a RangeError for a string, else a TypeError. */
export function refuseChoice(action: string, rule: string, received: unknown): never {
  throw new (typeof received === 'string' ? RangeError : TypeError)(cannot(action, rule, received));
}

/**
 * The body of a named error's `Symbol.hasInstance`. Every build and package has its own copy of
 * the class, so the error's `code` identifies it. A user's subclass, which only inherits the hook,
 * keeps the ordinary meaning of `instanceof`.
 */
export function isNamedError(value: unknown, asked: object, codes: readonly string[]): boolean {
  return Object.hasOwn(asked, Symbol.hasInstance)
    ? codes.includes((value as { code: string } | undefined)?.code as string)
    : Function.prototype[Symbol.hasInstance].call(asked, value);
}

/** Throws what a round of callbacks threw: the error itself, or an AggregateError of several. */
export function throwCollected(errors: unknown[]): void {
  if (errors.length > 1) throw new AggregateError(errors, 'Several callbacks threw');
  if (errors.length) throw errors[0];
}
