import { checkFunction } from '#common/checks.js';
import { refuseNumber } from '#common/errors.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import type { CacheOptions } from './types.js';

/** 2^24. */
const MAX_CAPACITY = 16777216;

type Callbacks = 'weigh' | 'onEvict' | 'onLoadError' | 'now';

/** A cache's options, checked and with the defaults filled in. Infinity stands for no limit. */
export type Settings<K, V> = Record<Exclude<keyof CacheOptions<K, V>, Callbacks>, number> &
  Pick<CacheOptions<K, V>, Callbacks> & {
    /** How long an expired entry is kept for one of the stale options. */
    longestStale: number;
  };

export const CACHE_OPTIONS: OptionNames<CacheOptions<unknown, unknown>> = {
  capacity: true,
  ttl: true,
  idleTtl: true,
  maxWeight: true,
  weigh: true,
  onEvict: true,
  now: true,
  staleWhileRevalidate: true,
  staleIfError: true,
  loadTimeout: true,
  retryAfter: true,
  onLoadError: true,
};

export function checkCapacity(action: string, capacity: number): void {
  if (!Number.isInteger(capacity) || capacity < 1) {
    refuseNumber(action, 'capacity must be a positive integer', capacity);
  }
  if (capacity > MAX_CAPACITY) refuseNumber(action, 'capacity must be at most 2^24', capacity);
}

export function checkPositive(action: string, name: string, value: unknown): void {
  if (!(typeof value === 'number' && value > 0)) {
    refuseNumber(action, `${name} must be a positive number`, value);
  }
}

export function readSettings<K, V>(action: string, options: CacheOptions<K, V>): Settings<K, V> {
  checkOptions(action, options, CACHE_OPTIONS);
  const { capacity, maxWeight, weigh, onEvict, onLoadError, now } = options;
  if (maxWeight === undefined || capacity !== undefined) checkCapacity(action, capacity!);
  const positive = (name: string, value: number | undefined, fallback: number): number => {
    if (value !== undefined && value !== fallback) checkPositive(action, name, value);
    return value ?? fallback;
  };
  const staleWhileRevalidate = positive('staleWhileRevalidate', options.staleWhileRevalidate, 0);
  const staleIfError = positive('staleIfError', options.staleIfError, 0);
  const settings = {
    capacity: capacity ?? MAX_CAPACITY,
    ttl: positive('ttl', options.ttl, Infinity),
    idleTtl: positive('idleTtl', options.idleTtl, Infinity),
    maxWeight: positive('maxWeight', maxWeight, Infinity),
    loadTimeout: positive('loadTimeout', options.loadTimeout, Infinity),
    retryAfter: positive('retryAfter', options.retryAfter, 0),
    staleWhileRevalidate,
    staleIfError,
    longestStale: Math.max(staleWhileRevalidate, staleIfError),
    weigh,
    onEvict,
    onLoadError,
    now,
  };
  if (weigh !== undefined || maxWeight !== undefined) checkFunction(action, 'weigh', weigh);
  if (onEvict !== undefined) checkFunction(action, 'onEvict', onEvict);
  if (onLoadError !== undefined) checkFunction(action, 'onLoadError', onLoadError);
  if (now !== undefined) checkFunction(action, 'now', now);
  return settings;
}
