/** Checks the task queue's options. What is kept of them is a copy. */
import { checkFunction, checkSignal } from '#common/checks.js';
import { describe } from '#common/describe.js';
import { cannot, refuseNumber, refuseType } from '#common/errors.js';
import { checkOptions, isRecord, type OptionNames } from '#common/options.js';
import { checkLimit, type Levels, readLevels } from '../levels/settings.js';
import { type Amounts, NO_UNIT, ONE_START } from './limits/cost.js';
import { SHARING, type Sharing } from './limits/limits.js';
import type {
  Cost,
  KeyLimits,
  RateLimit,
  Rates,
  RetryOptions,
  RunOptions,
  TaskQueueOptions,
} from './types.js';

const CREATE = 'create a task queue';
export const RUN = 'run a task';
export const MAP = 'map';

const QUEUE_OPTIONS: OptionNames<TaskQueueOptions> = {
  concurrency: true,
  rate: true,
  perKey: true,
  retry: true,
  capacity: true,
  onAttempt: true,
  levels: true,
  defaultPriority: true,
  weights: true,
  shared: true,
};
const RUN_OPTIONS: OptionNames<RunOptions> = {
  priority: true,
  signal: true,
  timeout: true,
  key: true,
  cost: true,
  delay: true,
  retry: true,
};
const RATE_OPTIONS: OptionNames<RateLimit> = { count: true, interval: true, unit: true };
const KEY_OPTIONS: OptionNames<KeyLimits> = { concurrency: true, rate: true, capacity: true };
const RETRY_OPTIONS: OptionNames<RetryOptions> = { attempts: true, delay: true, when: true };

const NO_RATES: readonly RateLimit[] = [];
const UNLIMITED: PerKey = { concurrency: Infinity, rates: NO_RATES, capacity: Infinity };

/** A key's limits, checked and with their defaults. */
export interface PerKey {
  readonly concurrency: number;
  readonly rates: readonly RateLimit[];
  readonly capacity: number;
}

/** A queue's options, checked and with their defaults. The queue may change its concurrency and rates later. */
export interface Settings extends PerKey {
  readonly rate: Rates | undefined;
  readonly levels: Levels;
  readonly retry: RetryOptions | undefined;
  readonly onAttempt: TaskQueueOptions<string>['onAttempt'];
  readonly sharing: Sharing | undefined;
  /** The rates of every key, or `undefined` if `perKey` is a function. */
  readonly keyRates: readonly RateLimit[] | undefined;
  limitsOf(action: string, key: unknown): PerKey;
}

/** The options of `run` and `map`, checked and with their defaults. */
export interface Request {
  rank: number;
  key: unknown;
  signal: AbortSignal | undefined;
  timeout: number;
  delay: number;
  cost: Amounts;
  retry: RetryOptions | undefined;
}

export function readSettings(options: TaskQueueOptions<string>): Settings {
  checkOptions(CREATE, options, QUEUE_OPTIONS);
  const { concurrency, capacity = Infinity, perKey, onAttempt } = options;
  checkLimit(CREATE, 'concurrency', concurrency);
  checkLimit(CREATE, 'capacity', capacity);
  if (onAttempt !== undefined) checkFunction(CREATE, 'onAttempt', onAttempt);
  const rate = readRate(CREATE, 'rate', options.rate);
  const sharing = readShared(options.shared);
  const fixed = typeof perKey === 'function' ? undefined : readPerKey(CREATE, perKey);
  return {
    concurrency,
    capacity,
    rate,
    rates: listOf(rate),
    levels: readLevels(CREATE, options),
    retry: readRetry(CREATE, options.retry),
    onAttempt,
    sharing,
    keyRates: fixed?.rates,
    limitsOf(action, key) {
      sharing?.checkKey(action, key);
      // A plan that was not found must not pass for one without limits.
      return (
        fixed ??
        readKeyLimits(
          action,
          `perKey(${describe(key)})`,
          (perKey as (key: unknown) => KeyLimits)(key),
        )
      );
    },
  };
}

export function readRequest(
  action: string,
  options: RunOptions<string>,
  settings: Settings,
): Request {
  checkOptions(action, options, RUN_OPTIONS);
  const { levels } = settings;
  const { priority, key, signal, timeout = Infinity, delay = 0, cost } = options;
  checkSignal(action, signal);
  if (typeof timeout !== 'number' || !(timeout > 0)) {
    refuseNumber(action, 'timeout must be a positive number of milliseconds', timeout);
  }
  checkDuration(action, 'delay', delay);
  return {
    rank: priority === undefined ? levels.defaultRank : levels.rankOf(action, priority),
    key,
    signal,
    timeout,
    delay,
    cost: cost === undefined ? ONE_START : readCost(action, cost, ONE_START),
    retry: readRetry(action, options.retry) ?? settings.retry,
  };
}

/** The copy is frozen, because `queue.rate` hands it out. */
export function readRate(action: string, name: string, rate: Rates | undefined): Rates | undefined {
  if (rate === undefined) return undefined;
  if (!Array.isArray(rate)) return readOneRate(action, name, rate as RateLimit);
  return Object.freeze(Array.from(rate, (one, at) => readOneRate(action, `${name}[${at}]`, one)));
}

export function listOf(rate: Rates | undefined): readonly RateLimit[] {
  // A frozen array is slower to read.
  return rate === undefined ? NO_RATES : [rate].flat();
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

/** `base` has the amounts of the units that the cost leaves out. */
export function readCost(action: string, cost: Cost, base: Amounts): Amounts {
  const amounts = new Map(base);
  const named = isRecord(cost) ? Object.entries(cost) : undefined;
  for (const [unit, amount] of named ?? [[NO_UNIT, cost] as const]) {
    if (named && amount === undefined) continue;
    if (named && unit === NO_UNIT) refuseType(action, 'a unit of cost must have a name', cost);
    if (!(typeof amount === 'number' && amount >= 0 && amount < Infinity)) {
      refuseNumber(action, `${costName(unit)} must be a finite, non-negative number`, amount);
    }
    amounts.set(unit, amount);
  }
  return amounts;
}

/** A misspelt unit would escape its rate. Without any unit, or with plans that differ, nobody can tell. */
export function checkUnits(
  action: string,
  cost: Amounts,
  rates: readonly RateLimit[],
  { keyRates }: Settings,
): void {
  if (cost.size === 1 || !keyRates) return;
  const units = new Set([...rates, ...keyRates].flatMap(({ unit }) => unit ?? []));
  for (const unit of units.size > 0 ? cost.keys() : []) {
    if (unit === NO_UNIT || units.has(unit)) continue;
    refuseType(action, `cost may only have ${[...units].join(', ')}`, unit);
  }
}

/** The error for a cost that one of these rates can never allow. */
export function tooCostly(cost: Amounts, rates: readonly RateLimit[]): RangeError | undefined {
  for (const { count, unit = NO_UNIT } of rates) {
    const amount = cost.get(unit) ?? 0;
    if (amount <= count) continue;
    return new RangeError(
      cannot(RUN, `${costName(unit)} must be at most the rate's count of ${count}`, amount),
    );
  }
  return undefined;
}

function costName(unit: string): string {
  return unit === NO_UNIT ? 'cost' : `cost.${unit}`;
}

function readOneRate(action: string, name: string, rate: RateLimit): RateLimit {
  checkOptions(action, rate, RATE_OPTIONS, name);
  const { count, interval, unit } = rate;
  if (!Number.isInteger(count) || count < 1) {
    refuseNumber(action, `${name}.count must be a positive integer`, count);
  }
  if (!Number.isFinite(interval) || interval <= 0) {
    refuseNumber(action, `${name}.interval must be a positive number of milliseconds`, interval);
  }
  if (unit === undefined) return Object.freeze({ count, interval });
  if (typeof unit !== 'string' || unit === NO_UNIT)
    refuseType(action, `${name}.unit must be a name`, unit);
  return Object.freeze({ count, interval, unit });
}

function readPerKey(action: string, perKey: KeyLimits | undefined): PerKey {
  return perKey === undefined ? UNLIMITED : readKeyLimits(action, 'perKey', perKey);
}

function readKeyLimits(action: string, name: string, limits: KeyLimits): PerKey {
  checkOptions(action, limits, KEY_OPTIONS, name);
  const { concurrency = Infinity, capacity = Infinity, rate } = limits;
  checkLimit(action, `${name}.concurrency`, concurrency);
  checkLimit(action, `${name}.capacity`, capacity);
  return { concurrency, capacity, rates: listOf(readRate(action, `${name}.rate`, rate)) };
}

function readRetry(action: string, retry: RetryOptions | undefined): RetryOptions | undefined {
  if (retry === undefined) return undefined;
  checkOptions(action, retry, RETRY_OPTIONS, 'retry');
  const { attempts, delay, when } = retry;
  checkLimit(action, 'retry.attempts', attempts);
  if (delay !== undefined) checkFunction(action, 'retry.delay', delay);
  if (when !== undefined) checkFunction(action, 'retry.when', when);
  return { attempts, delay, when };
}

function readShared(shared: unknown): Sharing | undefined {
  if (shared === undefined) return undefined;
  // Only its type is named, since a client or its settings may hold a password.
  const sharing = (shared as { [SHARING]?: Sharing } | null)?.[SHARING];
  return (
    sharing ??
    refuseType(CREATE, 'shared must come from redisLimits', `some other ${typeof shared}`)
  );
}
