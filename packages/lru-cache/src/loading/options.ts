import { checkSignal } from '#common/checks.js';
import { refuseType } from '#common/errors.js';
import { KnownOptions } from '#common/known-options.js';
import { checkPositive } from '../settings.js';
import type { GetOrLoadOptions } from '../types.js';

export const GET_OR_LOAD = 'get or load';

const OPTIONS = /* @__PURE__ */ new KnownOptions<GetOrLoadOptions<unknown, unknown>>(
  { ttl: ['number', 'function'], signal: 'object', refresh: 'boolean' },
  { abortSignal: ['signal'], forceRefresh: ['refresh'], maxAge: ['ttl'] },
);

/** Throws for bad options, and for a call whose signal has aborted already. */
export function checkLoadOptions<K, V>(options: GetOrLoadOptions<K, V>): void {
  OPTIONS.check(GET_OR_LOAD, options);
  const { signal, ttl, refresh } = options;
  checkSignal(GET_OR_LOAD, signal);
  if (ttl !== undefined && typeof ttl !== 'function') checkPositive(GET_OR_LOAD, 'ttl', ttl);
  if (refresh !== undefined && typeof refresh !== 'boolean') {
    refuseType(GET_OR_LOAD, 'refresh must be a boolean', refresh);
  }
  if (signal?.aborted) throw signal.reason;
}
