import { columnsHeaded } from '../tables/columns';
import type { Row } from '../tables/table';

/** A place in the whole field, and not in a class. */
const PLACE_HEADING =
  /^((overall|final|finish(ing)?) )?(place|placing|pl|pos|position|rank)$|^overall$/;
/** "3", and the ways to write it: "3.", "3rd", "=3", "3=" and "T3". */
const PLACE = /^(?:[=#]|T-?)?(\d{1,6})(?:\.0?|\)|[=*]|st|nd|rd|th)?$/i;
/** Scores follow the places if they step one way this many times as often as the other way. */
const AGREEMENT = 9;

/** A row's place, where it has one, and its score. */
export interface Placed {
  place: number | undefined;
  value: number;
}

/** The place in a cell. O(length). */
export function placeOf(cell = ''): number | undefined {
  const digits = PLACE.exec(cell)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The columns whose headings call them places. O(cells). */
export function headedAsPlaces(header: Row | undefined): number[] {
  return columnsHeaded(header, PLACE_HEADING);
}

/** Whether cells count up from 1 as places do, with ties and with unplaced rows. O(n log n). */
export function countsUp(cells: string[]): boolean {
  const places = cells.flatMap((cell) => placeOf(cell) ?? []).sort((a, b) => a - b);
  const unplaced = cells.length - places.length;
  return new Set(places).size > 1 && places.every((place, at) => place <= at + 1 + unplaced);
}

/** 1 if the scores rise with the places, -1 if they fall, or 0 if they do neither. O(n log n). */
export function trendOf(rows: Placed[]): number {
  const placed = rows.filter(({ place, value }) => place !== undefined && !Number.isNaN(value));
  placed.sort((a, b) => a.place! - b.place!);
  let [rises, falls] = [0, 0];
  for (let at = 1; at < placed.length; at++) {
    if (placed[at].place === placed[at - 1].place) continue;
    if (placed[at].value > placed[at - 1].value) rises++;
    if (placed[at].value < placed[at - 1].value) falls++;
  }
  return Number(rises > AGREEMENT * falls) - Number(falls > AGREEMENT * rises);
}
