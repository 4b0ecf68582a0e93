import { checkFlag, checkSignal } from '#common/checks.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import { checkPositive } from '../settings.js';
import { checkTags, distinctTags } from '../tags.js';
import type { LoadOptions } from '../types.js';

export const LOAD = 'load a value';

const OPTIONS: OptionNames<LoadOptions<unknown, unknown>> = {
  signal: true,
  ttl: true,
  refresh: true,
  tags: true,
};

/** What a call without options asks for. It has the shape of any other request. */
export const PLAIN = { signal: undefined, ttl: undefined, refresh: undefined, tags: undefined };

/**
 * Checks a call's options, and copies them because the user may change or reuse them. It also throws
 * for a call whose signal has aborted already.
 */
export function readRequest<K, V>(
  action: string,
  options: LoadOptions<K, V>,
  names: OptionNames<object> = OPTIONS,
): LoadOptions<K, V> {
  checkOptions(action, options, names);
  const { signal, ttl, refresh, tags } = options;
  checkSignal(action, signal);
  if (ttl !== undefined && typeof ttl !== 'function') checkPositive(action, 'ttl', ttl);
  checkFlag(action, 'refresh', refresh);
  if (tags !== undefined) checkTags(action, tags);
  if (signal?.aborted) throw signal.reason;
  return { signal, ttl, refresh, tags: distinctTags(tags) };
}
