import { checkNoExtra } from './extra-arguments.js';
import { checkOptions, type OptionNames } from './options.js';

const ORDER_OPTIONS = { comparator: true, initial: true } as const;

/** Checks the arguments of an ordered collection. Other libraries take the comparator second. */
export function checkOrderOptions(
  action: string,
  options: unknown,
  second: unknown,
  names: OptionNames<typeof ORDER_OPTIONS> = ORDER_OPTIONS,
): void {
  checkNoExtra(action, 'the comparator goes in the options, as in { comparator, initial }', second);
  checkOptions(action, options, names);
}
