import { InputError } from '../input-error';
import type { Source } from '../source';
import { isMeasure, isNoResult } from '../tables/measures';
import { mostly, tableOf, type Row, type Table } from '../tables/table';

const isValue = (word: string): boolean => isMeasure(word) || isNoResult(word);

/** Results as they are printed: three or more columns, two or more spaces apart. O(top rows). */
export function alignedTable(source: Source): Table | undefined {
  const split = (text: string): string[] => text.split(/\s{2,}/);
  const width = split(source.sample.at(-1)!.text).length;
  const first = source.sample.find(({ text }) => split(text).length === width)!;
  if (width < 3 || !mostly(source.sample, ({ text }) => split(text).length === width)) {
    return undefined;
  }
  return tableOf('columns lined up with spaces', split, function* () {
    for (const line of source.lines()) {
      // An empty cell would shift the rest of its row, so the rows must be alike.
      if (line.line > first.line && split(line.text).length !== width) {
        const cause = `expected ${width} cells, two or more spaces apart; save the table as CSV`;
        throw new InputError(cause, line.line);
      }
      yield line;
    }
  });
}

/** A name on each line, followed by the numbers that all lines end in. O(top rows). */
export function pairTable(source: Source): Table | undefined {
  const counts = source.sample.map(({ text }) => {
    const words = text.split(/\s+/).slice(1);
    return (
      words.length -
      1 -
      words.findLastIndex((word, at) => !(at === words.length - 1 ? isValue : isMeasure)(word))
    );
  });
  if (!mostly(counts, (count) => count > 0)) return undefined;
  const count = Math.min(...counts.filter(Boolean));
  const split = (text: string): string[] => {
    const words = text.split(/\s+/);
    if (words.length <= count) return [text];
    const [, place, name] = /^(?:(\d+[.)]) )?(.*?)(?::| [-–—])?$/.exec(
      words.slice(0, -count).join(' '),
    )!;
    return [...(isNumbered ? [place ?? ''] : []), name, ...words.slice(-count)];
  };
  const isNumbered = mostly(source.sample, ({ text }) => /^\d+[.)]\s/.test(text));
  return tableOf('lines that end in a score', split, () => source.lines());
}

/** A count and then a name, as `uniq -c` prints them. O(top rows). */
export function countTable(source: Source): Table | undefined {
  const split = (text: string): string[] => /^(\d+)\s+(.+)/.exec(text)?.slice(1) ?? [text];
  const table = tableOf('lines that start with a count', split, () => source.lines());
  // "1 Otter" and "2 Heron" are places, and the highest is no winner.
  const isPlace = ({ cells }: Row, index: number): boolean => cells[0] === `${index + 1}`;
  const isCounts = table.top.every(({ cells }) => cells.length === 2) && !table.top.every(isPlace);
  return isCounts ? table : undefined;
}
