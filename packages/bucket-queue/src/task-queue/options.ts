/** Checks the task queue's options. What is kept of them is a copy. */
import { checkFunction } from '#common/checks.js';
import { cannot, refuseNumber } from '#common/errors.js';
import { checkOptions, type OptionNames } from '#common/options.js';
import { checkLimit } from '../levels/settings.js';
import type { PerKey } from './keys.js';
import type { KeyLimits, RateLimit, RetryOptions, RunOptions, TaskQueueOptions } from './types.js';

export const RUN = 'run a task';

export const QUEUE_OPTIONS: OptionNames<TaskQueueOptions> = {
  concurrency: true,
  rate: true,
  perKey: true,
  retry: true,
  capacity: true,
  levels: true,
  defaultPriority: true,
  weights: true,
};

export const RUN_OPTIONS: OptionNames<RunOptions> = {
  priority: true,
  signal: true,
  timeout: true,
  key: true,
  cost: true,
  delay: true,
  retry: true,
};

const RATE_OPTIONS: OptionNames<RateLimit> = { count: true, interval: true };

const KEY_OPTIONS: OptionNames<KeyLimits> = { concurrency: true, rate: true };

const RETRY_OPTIONS: OptionNames<RetryOptions> = { attempts: true, delay: true, when: true };

/** The copy is frozen, because `queue.rate` hands it out. */
export function readRate(
  action: string,
  name: string,
  rate: RateLimit | undefined,
): RateLimit | undefined {
  if (rate === undefined) return undefined;
  checkOptions(action, rate, RATE_OPTIONS, name);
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
  checkOptions(action, perKey, KEY_OPTIONS, 'perKey');
  const { concurrency = Infinity, rate } = perKey;
  checkLimit(action, 'perKey.concurrency', concurrency);
  return { concurrency, rate: readRate(action, 'perKey.rate', rate) };
}

export function readRetry(
  action: string,
  retry: RetryOptions | undefined,
): RetryOptions | undefined {
  if (retry === undefined) return undefined;
  checkOptions(action, retry, RETRY_OPTIONS, 'retry');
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
  if (!(Number.isFinite(cost) && cost >= 0)) {
    refuseNumber(RUN, 'cost must be a finite, non-negative number', cost);
  }
  if (cost > maxCost) throw tooCostly(cost, maxCost);
  return cost;
}

export function tooCostly(cost: number, maxCost: number): RangeError {
  return new RangeError(cannot(RUN, `cost must be at most the rate's count of ${maxCost}`, cost));
}
