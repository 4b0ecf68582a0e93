import { InputError } from '../input-error';
import type { Source } from '../source';
import { columnsHeaded, listColumns } from '../tables/columns';
import type { Row } from '../tables/table';
import type { ScoreColumns } from './columns';
import type { Entry } from './entries';
import { headedAsPlaces, placeOf, trendOf } from './places';

/** A column of places that the scores follow: its index among the places, and which way they go. */
export interface Lead {
  index: number;
  isRising: boolean;
  /** Whether every score is a whole number, as points are and the times of a sprint are not. */
  isWhole: boolean;
}

/** The first column of places that the scores follow. O(n log n). */
export function findLead(entries: Entry[]): Lead | undefined {
  for (const index of entries[0].places.keys()) {
    // A place of 0 may stand for none.
    const trend = trendOf(
      entries.map(({ places, value }) => ({ place: placeOf(places[index]) || undefined, value })),
    );
    if (trend !== 0)
      return {
        index,
        isRising: trend > 0,
        isWhole: entries.every(({ value }) => Number.isInteger(value)),
      };
  }
  return undefined;
}

/** Whether the lowest score wins: as asked, or else as the places say, or else if it is a time. O(cells). */
export function isLowestFirst(
  source: Source,
  header: Row | undefined,
  { score, places, scoreIsPlace }: ScoreColumns,
  lead: Lead | undefined,
  hasTimes: boolean,
): boolean {
  const { lowestFirst, highestFirst } = source.settings;
  const decide = (isLowest: boolean, reason: string): boolean => {
    source.say(`The ${isLowest ? 'lowest' : 'highest'} comes first, ${reason}.`);
    return isLowest;
  };
  if (lowestFirst || highestFirst) return decide(!highestFirst, 'as asked');
  if (scoreIsPlace === 'yes') return decide(true, 'as these are places');
  if (scoreIsPlace === 'maybe') {
    const cause = `column ${listColumns([score], header)} may hold places or points`;
    throw new InputError(`${cause}; set --lowest-first or --highest-first`);
  }
  if (!lead) {
    if (hasTimes) return decide(true, 'as these are times; --highest-first turns that round');
    return decide(false, 'as nothing says otherwise; --lowest-first turns that round');
  }
  const column = `column ${listColumns([places[lead.index]], header)}`;
  const isPoints = columnsHeaded(header, /(score|points|pts)$/).includes(score);
  const isSurprise = lead.isRising ? !hasTimes && (isPoints || lead.isWhole) : hasTimes;
  if (isSurprise && !headedAsPlaces(header).includes(places[lead.index])) {
    const cause = `${column} may hold places, or only number the rows`;
    throw new InputError(`${cause}; set --lowest-first or --highest-first`);
  }
  return decide(lead.isRising, `as the places in ${column} say`);
}
