import { excerpt } from '../../text';
import type { Source } from '../source';
import type { Score } from './notation';

const TOTAL = /^(grand )?(totals?|sum):?$/i;
const MEAN = /^(average|avg|mean):?$/i;
/** A spreadsheet sums what it holds, and shows it rounded. */
const ROUNDING = 0.01;

/** Removes a spreadsheet's total and average. A team called Total stays, with a note. O(n). */
export function dropSummaries(source: Source, scores: Map<string, Score>): void {
  const suspects: string[] = [];
  let sum = 0;
  for (const [name, { value }] of scores) {
    if (TOTAL.test(name) || MEAN.test(name)) suspects.push(name);
    else sum += value;
  }
  const count = scores.size - suspects.length;
  for (const name of suspects) {
    const expected = TOTAL.test(name) ? sum : sum / count;
    if (
      count > 1 &&
      Math.abs(scores.get(name)!.value - expected) <= ROUNDING * Math.abs(expected)
    ) {
      scores.delete(name);
      source.say(`Left out ${excerpt(name)}, which sums up the other rows.`);
    } else source.say(`${excerpt(name)} does not sum up the other rows, so it is ranked.`);
  }
}
