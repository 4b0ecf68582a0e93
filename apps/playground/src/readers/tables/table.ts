import type { Recogniser } from '../formats';
import type { ReadOptions } from '../options';
import type { Line, Source } from '../source';

/** A row that is not blank: its trimmed cells, without empty ones at the end, and its first line. */
export interface Row {
  line: number;
  cells: string[];
}

/** Rows and columns in any notation. Only the first rows are kept, however long the file is. */
export interface Table {
  /** What the file is, to follow "Read as". */
  format: string;
  /** What parts the cells, where one character does. */
  delimiter?: string;
  top: Row[];
  /** Whether the notation itself says that the first row is a header. */
  isHeaded?: boolean;
  /** The cells of a comment. */
  split(text: string): string[];
  /** Visits every row. O(size). */
  forEach(visit: (row: Row) => void): void;
}

/** How many rows `top` holds at most. */
export const TOP_ROWS = 500;

/** The rows at the top of a file in which a title or a header is looked for. */
export const PREAMBLE_ROWS = 12;

/** A table with a row for each line, which `split` parts into cells. O(top rows). */
export function tableOf(format: string, split: Table['split'], lines: () => Iterable<Line>): Table {
  const top: Row[] = [];
  for (const { line, text } of lines())
    if (top.push({ line, cells: split(text) }) === TOP_ROWS) break;
  const forEach: Table['forEach'] = (visit) => {
    for (const { line, text } of lines()) visit({ line, cells: split(text) });
  };
  return { format, top, split, forEach };
}

/** Recognises what `findTable` finds, and passes it to `read`. O(1). */
export function tableReader<Target>(
  findTable: (source: Source) => Table | undefined,
  takes: (keyof ReadOptions)[],
  read: (source: Source, table: Table, target: Target) => void,
): Recogniser<Target> {
  return (source) => {
    const table = findTable(source);
    if (!table) return undefined;
    return {
      format: table.format,
      takes: ['separator', 'header', ...takes],
      read: (target) => read(source, table, target),
    };
  };
}

/** Cells as a `Row` holds them. O(size). */
export function trimCells(cells: string[]): string[] {
  const trimmed = cells.map((cell) => cell.trim());
  while (trimmed.at(-1) === '') trimmed.pop();
  return trimmed;
}

/** Whether a row has two or more cells that are not empty. O(cells). */
export function isFull({ cells }: Row): boolean {
  return cells.filter(Boolean).length > 1;
}

/** Whether at least half of the items pass, and there is one. O(n). */
export function mostly<T>(items: T[], passes: (item: T) => boolean): boolean {
  return items.length > 0 && 2 * items.filter(passes).length >= items.length;
}

/** The number of cells that most full rows have. Of two as common, the later wins. O(rows). */
export function usualWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  let usual = 1;
  for (const { cells } of rows.filter(isFull)) {
    counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
    if (counts.get(cells.length)! >= (counts.get(usual) ?? 0)) usual = cells.length;
  }
  return usual;
}
