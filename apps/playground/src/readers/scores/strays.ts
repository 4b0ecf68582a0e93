import { excerpt } from '../../text';
import { InputError } from '../input-error';
import { isClock, roughValue } from '../tables/measures';
import type { Entry } from './entries';
import { placeOf } from './places';

const TOTAL = /^(grand )?(totals?|sum):?$/i;
const MEAN = /^(average|avg|mean):?$/i;
/** A spreadsheet sums what it holds, and shows it rounded. */
const ROUNDING = 0.01;
/** Few winners beat the runner-up by a quarter of the time, but most who give up do. */
const SUSPECT_SHARE = 0.75;

const leastOf = (values: number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);

/** Among clock times, leaves out a bare number that is too small or too round to be seconds. O(n). */
export function excuseCounts(entries: Entry[]): void {
  const clocks = entries.filter(({ text }) => isClock(text));
  if (2 * clocks.length < entries.length) return;
  const fastest = leastOf(clocks.map(({ text }) => roughValue(text)));
  for (const entry of entries) {
    const isCount = roughValue(entry.text) < fastest / 2 || /^\d{3,}$/.test(entry.text);
    if (isCount && !isClock(entry.text) && !entry.text.startsWith('+'))
      entry.excuse = `${excerpt(entry.text)} is no time`;
  }
}

/** Leaves out a spreadsheet's total and average. A team that is called Total stays. O(n). */
export function excuseSummaries(entries: Entry[]): void {
  const isSuspect = ({ name }: Entry): boolean => !name || TOTAL.test(name) || MEAN.test(name);
  const rows = entries.filter((entry) => !isSuspect(entry));
  const sum = rows.reduce((total, { value }) => total + value, 0);
  for (const entry of rows.length > 1 ? entries.filter(isSuspect) : []) {
    const expected = MEAN.test(entry.name) ? sum / rows.length : sum;
    const isSummary = Math.abs(entry.value - expected) <= ROUNDING * Math.abs(expected);
    if (isSummary) entry.excuse = 'it sums up the other rows';
  }
}

/**
 * Leaves out a time that would have earned a place, and has none. A row that ties with a placed one
 * stays. So does a row with a word for its place, such as "Guest", unless it would win. O(n).
 */
export function excuseUnplaced(entries: Entry[], column: number): void {
  const startsAtZero = entries[0].places[column] === '0';
  const isPlaced = ({ places }: Entry): boolean =>
    (placeOf(places[column]) ?? -1) >= Number(!startsAtZero);
  const times = new Set(entries.filter(isPlaced).map(({ value }) => value));
  const [fastest, slowest] = [leastOf([...times]), -leastOf([...times].map((time) => -time))];
  for (const entry of times.size > 0 ? entries : []) {
    const isWord = /\p{L}/u.test(entry.places[column]);
    if (isPlaced(entry) || times.has(entry.value) || entry.value > (isWord ? fastest : slowest))
      continue;
    entry.excuse = isWord ? excerpt(entry.places[column]) : 'no place';
  }
}

/** No list has every word for giving up, so this asks about a runaway winner with a remark. O(n). */
export function checkWinner(entries: Entry[]): void {
  const winner = entries.reduce((best, entry) => (entry.value < best.value ? entry : best));
  const counts = new Map<string, number>();
  for (const { remarks } of entries) counts.set(remarks, (counts.get(remarks) ?? 0) + 1);
  const others = entries.filter(
    ({ remarks }) => remarks !== winner.remarks && (!remarks || counts.get(remarks)! > 1),
  );
  const field =
    others.length > 0 ? others : entries.filter((entry) => entry.remarks !== winner.remarks);
  if (!winner.remarks || field.length === 0) return;
  if (winner.value > SUSPECT_SHARE * leastOf(field.map(({ value }) => value))) return;
  throw new InputError(
    `${excerpt(winner.name)} is far ahead of the rest, and its row says ${excerpt(winner.remarks)}; ` +
      'write DNF there if it did not finish, or set --lowest-first to rank it',
    winner.line,
  );
}
