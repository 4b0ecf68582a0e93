/** Checks the task queue's options. What is kept of them is a copy. */
import { checkFunction } from '#common/checks.js';
import { cannot, refuseNumber } from '#common/errors.js';
import { KnownOptions } from '#common/known-options.js';
import { checkLimit } from '../levels/settings.js';
import type { PerKey } from './keys.js';
import type { KeyLimits, RateLimit, RetryOptions, RunOptions, TaskQueueOptions } from './types.js';

export const RUN = 'run a task';

/** What a warning suggests for a peer's option that is a call here. */
type Calls = Record<'pause()' | 'run(work, { timeout })', unknown>;

export const QUEUE_OPTIONS = /* @__PURE__ */ new KnownOptions<TaskQueueOptions & Calls>(
  {
    concurrency: 'number',
    rate: 'object',
    perKey: 'object',
    retry: 'object',
    capacity: 'number',
    levels: 'object',
    defaultPriority: 'string',
    weights: 'object',
    'pause()': 'boolean',
    'run(work, { timeout })': 'number',
  },
  {
    autoStart: ['pause()'],
    highWater: ['capacity'],
    intervalCap: ['rate', 'number'],
    maxConcurrent: ['concurrency'],
    minTime: ['rate', 'number'],
    rateLimit: ['rate'],
    reservoir: ['rate', 'number'],
    retries: ['retry', 'number'],
    timeout: ['run(work, { timeout })'],
  },
);

export const RUN_OPTIONS = /* @__PURE__ */ new KnownOptions<RunOptions>(
  {
    priority: 'string',
    signal: 'object',
    timeout: 'number',
    key: ['string', 'number', 'object'],
    cost: 'number',
    delay: 'number',
    retry: 'object',
  },
  {
    abortSignal: ['signal'],
    expiration: ['timeout'],
    retries: ['retry', 'number'],
    timeoutMs: ['timeout'],
  },
);

const RATE_OPTIONS = /* @__PURE__ */ new KnownOptions<RateLimit>(
  { count: 'number', interval: 'number' },
  { intervalCap: ['count'], limit: ['count'] },
);

const KEY_OPTIONS = /* @__PURE__ */ new KnownOptions<KeyLimits>(
  { concurrency: 'number', rate: 'object' },
  { maxConcurrent: ['concurrency'], minTime: ['rate', 'number'], rateLimit: ['rate'] },
);

const RETRY_OPTIONS = /* @__PURE__ */ new KnownOptions<RetryOptions>(
  { attempts: 'number', delay: 'function', when: 'function' },
  { minTimeout: ['delay', 'number'], retries: ['attempts'], shouldRetry: ['when'] },
);

/** The copy is frozen, because `queue.rate` hands it out. */
export function readRate(
  action: string,
  name: string,
  rate: RateLimit | undefined,
): RateLimit | undefined {
  if (rate === undefined) return undefined;
  RATE_OPTIONS.check(action, rate, name);
  const { count, interval } = rate;
  if (!Number.isInteger(count) || count < 1) {
    refuseNumber(action, `${name}.count must be a positive integer`, count);
  }
  if (!Number.isFinite(interval) || interval <= 0) {
    refuseNumber(action, `${name}.interval must be a positive number of milliseconds`, interval);
  }
  return Object.freeze({ count, interval });
}

export function readPerKey(action: string, perKey: KeyLimits | undefined): PerKey | undefined {
  if (perKey === undefined) return undefined;
  KEY_OPTIONS.check(action, perKey, 'perKey');
  const { concurrency = Infinity, rate } = perKey;
  checkLimit(action, 'perKey.concurrency', concurrency);
  return { concurrency, rate: readRate(action, 'perKey.rate', rate) };
}

export function readRetry(
  action: string,
  retry: RetryOptions | undefined,
): RetryOptions | undefined {
  if (retry === undefined) return undefined;
  RETRY_OPTIONS.check(action, retry, 'retry');
  const { attempts, delay, when } = retry;
  checkLimit(action, 'retry.attempts', attempts);
  if (delay !== undefined) checkFunction(action, 'retry.delay', delay);
  if (when !== undefined) checkFunction(action, 'retry.when', when);
  return { attempts, delay, when };
}

export function checkDuration(action: string, name: string, milliseconds: number): void {
  if (!(Number.isFinite(milliseconds) && milliseconds >= 0)) {
    refuseNumber(
      action,
      `${name} must be a finite, non-negative number of milliseconds`,
      milliseconds,
    );
  }
}

/** `maxCost` is the lowest `count` of the rates that apply to the task, or `Infinity`. */
export function readCost(cost: number, maxCost: number): number {
  // Where no rate applies, a `cost` such as '4.99' is a field of the caller's own wider options.
  if (typeof cost !== 'number' && maxCost === Infinity) return 1;
  if (!(Number.isFinite(cost) && cost >= 0)) {
    refuseNumber(RUN, 'cost must be a finite, non-negative number', cost);
  }
  if (cost > maxCost) throw tooCostly(cost, maxCost);
  return cost;
}

export function tooCostly(cost: number, maxCost: number): RangeError {
  return new RangeError(cannot(RUN, `cost must be at most the rate's count of ${maxCost}`, cost));
}
