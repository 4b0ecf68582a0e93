import { checkFlag, checkSignal } from '#common/checks.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import { checkPositive } from '../settings.js';
import { checkTags, distinctTags } from '../tags.js';
import type { LoadOptions } from '../types.js';

export const GET_OR_LOAD = 'get or load';
export const GET_OR_LOAD_MANY = 'get or load many';

const OPTIONS: OptionNames<LoadOptions<unknown, unknown>> = {
  ttl: true,
  signal: true,
  refresh: true,
  tags: true,
};

/** Throws for bad options, and for a call whose signal has aborted already. */
export function checkLoadOptions<K, V>(action: string, options: LoadOptions<K, V>): void {
  checkOptions(action, options, OPTIONS);
  const { signal, ttl, refresh, tags } = options;
  checkSignal(action, signal);
  if (ttl !== undefined && typeof ttl !== 'function') checkPositive(action, 'ttl', ttl);
  checkFlag(action, 'refresh', refresh);
  if (tags !== undefined) checkTags(action, tags);
  if (signal?.aborted) throw signal.reason;
}

/** A copy for a call that outlasts its arguments, which the user may change or reuse. */
export function keepLoadOptions<K, V>(options: LoadOptions<K, V> = {}): LoadOptions<K, V> {
  const { signal, ttl, refresh, tags } = options;
  // `onEvict` may have run since the options were checked.
  if (signal?.aborted) throw signal.reason;
  return { signal, ttl, refresh, tags: distinctTags(tags) };
}
