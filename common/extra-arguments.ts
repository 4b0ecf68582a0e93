/**
 * JavaScript drops the arguments that a function does not declare. Where another library takes a value
 * or an option in that place, dropping it would lose data, so the call throws instead.
 */
import { refuseType } from './errors.js';

/** Throws for a call that passed `count` arguments. `rule` says what the call takes. */
export function refuseArguments(action: string, rule: string, count: number): never {
  throw new TypeError(
    `Cannot ${action}: ${rule}, received ${count} argument${count > 1 ? 's' : ''}`,
  );
}

/** Refuses an argument after the last one that a call takes. An `undefined` there loses nothing. */
export function checkNoExtra(action: string, rule: string, extra: unknown): void {
  if (extra !== undefined) refuseType(action, rule, extra);
}

/** Refuses options or a comparator where a call takes none. It lets through the index that `map` passes. */
export function checkNoOptions(action: string, extra: unknown): void {
  if (typeof extra !== 'number') checkNoExtra(action, 'it takes no further argument', extra);
}
