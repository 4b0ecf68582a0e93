import { checkSignal } from '#common/checks.js';
import { refuseType } from '#common/errors.js';
import { KnownOptions } from '#common/known-options.js';
import { checkPositive } from '../settings.js';
import { checkTags, distinctTags } from '../tags.js';
import type { GetOrLoadOptions } from '../types.js';

export const GET_OR_LOAD = 'get or load';
export const GET_OR_LOAD_MANY = 'get or load many';

const OPTIONS = /* @__PURE__ */ new KnownOptions<GetOrLoadOptions<unknown, unknown>>(
  { ttl: ['number', 'function'], signal: 'object', refresh: 'boolean', tags: 'object' },
  {
    abortSignal: ['signal'],
    forceRefresh: ['refresh'],
    maxAge: ['ttl'],
    tag: ['tags', 'string'],
  },
);

/** Throws for bad options, and for a call whose signal has aborted already. */
export function checkLoadOptions<K, V>(action: string, options: GetOrLoadOptions<K, V>): void {
  OPTIONS.check(action, options);
  const { signal, ttl, refresh, tags } = options;
  checkSignal(action, signal);
  if (ttl !== undefined && typeof ttl !== 'function') checkPositive(action, 'ttl', ttl);
  if (refresh !== undefined && typeof refresh !== 'boolean') {
    refuseType(action, 'refresh must be a boolean', refresh);
  }
  if (tags !== undefined) checkTags(action, tags);
  if (signal?.aborted) throw signal.reason;
}

/** A copy for a call that outlasts its arguments, which the user may change or reuse. */
export function keepLoadOptions<K, V>(
  options: GetOrLoadOptions<K, V> = {},
): GetOrLoadOptions<K, V> {
  const { signal, ttl, refresh, tags } = options;
  // `onEvict` may have run since the options were checked.
  if (signal?.aborted) throw signal.reason;
  return { signal, ttl, refresh, tags: distinctTags(tags) };
}
