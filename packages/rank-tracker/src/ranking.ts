import { checkRoom } from '#common/array-limit.js';
import { checkIterable, checkNumber } from '#common/checks.js';
import { refuseType } from '#common/errors.js';
import { checkName, refuseChoice } from './checks.js';

/** A name with its score and place. It is a copy: changing it changes nothing else. */
export interface RankedEntry {
  /** The name on the board. */
  name: string;
  /** Any number but NaN. */
  score: number;
  /** The rank, from 1. It is the ordinal one unless another method was asked for. */
  rank: number;
}

/** A name with its score, as a `Map` or `Object.entries` gives it, or as a board does. */
export type ScoreEntry =
  readonly [name: string, score: number] | { readonly name: string; readonly score: number };

/** Whether the highest (`'descending'`) or the lowest (`'ascending'`) score ranks first. */
export type ScoreOrder = 'descending' | 'ascending';

/** Scores 9, 9, 7 rank 1, 2, 3 (`'ordinal'`), 1, 1, 3 (`'competition'`) or 1, 1, 2 (`'dense'`). */
export type RankMethod = 'ordinal' | 'competition' | 'dense';

/** The factor that turns scores into sort keys, of which the smallest ranks first. */
export function signOf(action: string, order: ScoreOrder): number {
  if (order === 'descending') return -1;
  if (order === 'ascending') return 1;
  refuseChoice(action, 'order must be "descending" or "ascending"', order);
}

/** Turns a score into its sort key, or a sort key back into its score. Adding 0 turns -0 into 0. */
export function orient(value: number, sign: number): number {
  return value * sign + 0;
}

/** Checks all the entries, and gives their names and their sort keys. */
export function readScores(
  action: string,
  entries: Iterable<ScoreEntry>,
  sign: number,
): { names: string[]; keys: number[] } {
  checkIterable(action, 'entries', entries);
  const names: string[] = [];
  const keys: number[] = [];
  for (const entry of entries) {
    if (typeof entry !== 'object' || !entry) {
      refuseType(action, 'each entry must be [name, score] or { name, score }', entry);
    }
    const [name, score] = isPair(entry) ? entry : [entry.name, entry.score];
    checkName(action, name);
    checkNumber(action, 'score', score);
    checkRoom(names.length);
    names.push(name);
    keys.push(orient(score, sign));
  }
  return { names, keys };
}

function isPair(entry: ScoreEntry): entry is readonly [string, number] {
  return Array.isArray(entry);
}

/** Lets tied entries share a rank, in a run of neighbours that have ordinal ranks. */
export function shareRanks(
  entries: RankedEntry[],
  method: 'competition' | 'dense',
  firstRank: number,
): RankedEntry[] {
  entries.forEach((entry, at) => {
    if (at === 0) entry.rank = firstRank;
    else if (entry.score === entries[at - 1].score) entry.rank = entries[at - 1].rank;
    else if (method === 'dense') entry.rank = entries[at - 1].rank + 1;
  });
  return entries;
}

/** What other packages call a board's `order` option. */
export const ORDER_NAMES = {
  ascending: ['order', 'boolean'],
  desc: ['order', 'boolean'],
  descending: ['order', 'boolean'],
  sortPolicy: ['order'],
} as const;
