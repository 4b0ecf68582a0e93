import { InputError } from '../input-error';
import type { Source } from '../source';

/** Says which of two things comes first, with `--reverse` taken into account. */
export function sayDirection(source: Source, where: string, first: string, second: string): void {
  const { reverse } = source.settings;
  const [earlier, later] = reverse ? [second, first] : [first, second];
  const how = reverse ? ', as --reverse asks' : '; --reverse turns that round';
  source.say(`${where}, ${earlier} comes before ${later}${how}.`);
}

/** Refuses a square of noughts and ones, which three by three also passes for edges. O(size). */
export function checkNotMatrix(rows: unknown[]): void {
  const isBits = (row: unknown): boolean =>
    Array.isArray(row) && row.length === rows.length && row.every((cell) => /^[01]$/.test(cell));
  if (rows.length < 3 || !rows.every(isBits)) return;
  throw new InputError('this looks like an adjacency matrix; give its edges as pairs');
}
