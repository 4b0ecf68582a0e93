import { printCollection } from './collection.js';

/** Gives the `console.log` form of a collection to an object whose members clash with that class. */
export function printable<T extends { toArray(): unknown[] }>(target: T, name: string): T {
  const hook = Symbol.for('nodejs.util.inspect.custom');
  const standIn = { [Symbol.toStringTag]: name, toArray: () => target.toArray() };
  return Object.defineProperty(target, hook, { value: printCollection.bind(undefined, standIn) });
}
