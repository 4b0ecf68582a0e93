import { describe } from '#common/describe.js';
import { cannot, refuseChoice, refuseNumber, refuseType } from '#common/errors.js';
import { checkRecord } from '#common/options.js';
import type { LevelOptions } from './types.js';

/** The options of the levels, checked and with the defaults filled in. */
export interface Levels {
  /** Most urgent first. A level's position here is its rank. */
  names: readonly string[];
  defaultRank: number;
  weights: number[] | undefined;
  /** The position of a level, most urgent first. Refuses an unknown one. */
  rankOf: (action: string, level: string) => number;
}

/** Those of most queues, which are made once. */
let usualLevels: Levels | undefined;

/** Checks the options and copies what it keeps of them. */
export function readLevels(creating: string, options: LevelOptions<string>): Levels {
  const { levels, defaultPriority, weights } = options;
  const isUsual = levels === undefined && defaultPriority === undefined && weights === undefined;
  return isUsual ? (usualLevels ??= buildLevels(creating, {})) : buildLevels(creating, options);
}

function buildLevels(creating: string, options: LevelOptions<string>): Levels {
  const { levels = ['high', 'medium', 'low'], weights } = options;
  if (!Array.isArray(levels) || [...levels].some((level) => typeof level !== 'string')) {
    refuseType(creating, 'levels must be an array of strings', levels);
  }
  const ranks = new Map<string, number>(levels.map((level, rank) => [level, rank]));
  if (ranks.size === 0 || ranks.size < levels.length) {
    throw new RangeError(cannot(creating, 'levels must be one or more distinct names', levels));
  }

  const rankOf = (action: string, level: string): number => {
    const rank = ranks.get(level);
    if (rank !== undefined) return rank;
    const valid = [...ranks.keys()].map(describe).join(', ');
    refuseChoice(action, `the level must be one of ${valid}`, level);
  };
  const { defaultPriority = ranks.has('medium') ? 'medium' : levels[ranks.size >> 1] } = options;
  const defaultRank = rankOf(creating, defaultPriority);
  if (weights !== undefined) {
    checkRecord(creating, 'weights', weights);
    for (const level of Object.keys(weights)) rankOf(creating, level);
  }
  return {
    names: [...levels],
    defaultRank,
    weights: weights && levels.map((level) => checkWeight(creating, level, weights[level])),
    rankOf,
  };
}

/** Refuses anything but 1, 2, 3, ... or Infinity. */
export function checkLimit(action: string, name: string, limit: number): void {
  if (!((Number.isInteger(limit) && limit > 0) || limit === Infinity)) {
    refuseNumber(action, `${name} must be a positive integer or Infinity`, limit);
  }
}

function checkWeight(action: string, level: string, weight: number): number {
  if (typeof weight === 'number' && weight > 0 && weight <= Number.MAX_SAFE_INTEGER) return weight;
  refuseNumber(action, `the weight of ${describe(level)} must be above 0 and below 2^53`, weight);
}
