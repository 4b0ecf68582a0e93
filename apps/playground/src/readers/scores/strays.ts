import { excerpt } from '../../text';
import { isClock, roughValue } from '../tables/measures';
import type { Entry } from './entries';
import { placeOf } from './places';

const TOTAL = /\b((sub)?totals?|sum|summe|gesamt)\b/i;
const MEAN = /\b(average|avg|mean)\b/i;
/** A spreadsheet sums what it holds, and shows it rounded. */
const ROUNDING = 0.01;
/** This many rows may follow a total, and belong to the same footer. */
const FOOTER_ROWS = 4;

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
  const excuse = (suspect: Entry, among: Entry[]): boolean => {
    const rows = among.filter((entry) => !isSuspect(entry));
    const sum = rows.reduce((total, { value }) => total + value, 0);
    const expected = MEAN.test(suspect.name) ? sum / rows.length : sum;
    const isSummary =
      rows.length > 1 && Math.abs(suspect.value - expected) <= ROUNDING * Math.abs(expected);
    if (isSummary) suspect.excuse = 'it sums up the other rows';
    return isSummary;
  };
  for (const entry of entries) if (/^sub-?total\b/i.test(entry.name)) entry.excuse = 'a subtotal';
  const ends = [...entries.slice(0, 2), ...entries.slice(2).slice(-1 - FOOTER_ROWS)];
  for (const suspect of ends.filter((entry) => isSuspect(entry) && !entry.excuse)) {
    const at = entries.indexOf(suspect);
    if (excuse(suspect, entries) || !excuse(suspect, entries.slice(0, at))) continue;
    for (const entry of entries.slice(at + 1)) entry.excuse = 'it stands below the total';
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
  // With no row in first place, a word such as "Winner" may stand for it.
  const hasFirst = entries.some(({ places }) => (placeOf(places[column]) ?? 2) < 2);
  for (const entry of times.size > 0 ? entries : []) {
    const isWord = /\p{L}/u.test(entry.places[column]);
    if (
      isPlaced(entry) ||
      times.has(entry.value) ||
      (isWord && !hasFirst) ||
      entry.value > (isWord ? fastest : slowest)
    )
      continue;
    entry.excuse = isWord ? excerpt(entry.places[column]) : 'no place';
  }
}
