import type { Source } from '../source';
import type { Table } from './table';

/** The file as a table in which each line is split by a function of its own. */
export function spacedTable(
  source: Source,
  format: string,
  split: (text: string) => string[],
): Table {
  return {
    format,
    top: source.sample.map(({ line, text }) => ({ line, cells: split(text) })),
    split,
    forEach(visit) {
      for (const { line, text } of source.lines()) visit({ line, cells: split(text) });
    },
  };
}

/** The file as a table of words. Quotes hold a cell together, and a comment or NetworkX's attributes are dropped. */
export function wordTable(source: Source): Table {
  return spacedTable(source, 'columns separated by spaces', splitWords);
}

function splitWords(text: string): string[] {
  const words = text.replace(/\s#\s.*|\s\{('.*)?\}$/, '').match(/"[^"]*"|\S+/g) ?? [];
  return words.map(unquote);
}

/** A name without the spaces and quotes around it. O(length). */
export function unquote(name: string): string {
  return name.trim().replace(/^["“](.*)["”]$/, '$1');
}
