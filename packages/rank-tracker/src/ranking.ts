import { checkRoom } from '#common/array-limit.js';
import { checkIterable, checkNumber } from '#common/checks.js';
import { refuseType, refuseChoice } from '#common/errors.js';
import { type JSONNumber, toJSONKey } from '#common/json.js';
import { checkName } from './checks.js';

/** A name with its score and rank. It is a copy, so changing it does not change the board. */
export interface RankedEntry {
  /** The name on the board. */
  name: string;
  /** The score, which can be any number except NaN. */
  score: number;
  /** The rank, where 1 is the best. It is the ordinal rank unless you asked for another method. */
  rank: number;
}

/**
 * A `RankedEntry` in JSON, where an infinite score is a string.
 * @inline
 */
export type RankedEntryJSON = { name: string; score: JSONNumber; rank: number };

/**
 * A name with its score. It can be a `[name, score]` pair, as from a `Map` or `Object.entries`, or
 * an object like the entries that a board returns or writes as JSON.
 */
export type ScoreEntry =
  | readonly [name: string, score: number]
  | { readonly name: string; readonly score: number | 'Infinity' | '-Infinity' };

/** Whether the highest (`'descending'`) or the lowest (`'ascending'`) score ranks first. */
export type ScoreOrder = 'descending' | 'ascending';

/**
 * How equal scores are ranked. The scores 9, 9 and 7 get the ranks 1, 2, 3 with `'ordinal'`, 1, 1,
 * 3 with `'competition'`, and 1, 1, 2 with `'dense'`.
 */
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
    const [name, score] = isPair(entry) ? entry : [entry.name, fromJSON(entry.score)];
    checkName(action, name);
    checkNumber(action, 'score', score);
    checkRoom(names.length);
    names.push(name);
    keys.push(orient(score, sign));
  }
  return { names, keys };
}

/** Checks all the names, and gives each once. */
export function readNames(action: string, names: Iterable<string>): string[] {
  if (typeof names === 'string') refuseType(action, 'names must be a list of names', names);
  checkIterable(action, 'names', names);
  const distinct = [...new Set(names)];
  for (const name of distinct) checkName(action, name);
  return distinct;
}

export function toEntryJSON({ name, score, rank }: RankedEntry): RankedEntryJSON {
  return { name, score: toJSONKey(score), rank };
}

function fromJSON(score: JSONNumber): number {
  return score === 'Infinity' || score === '-Infinity' ? Number(score) : score;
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
