import { unquote } from '../names';
import type { Source } from '../source';
import { tableOf, type Table } from './table';

/** The file as a table of words. Quotes hold a cell together. O(top rows). */
export function wordTable(source: Source): Table {
  return tableOf('columns separated by spaces', splitWords, () => source.lines());
}

/** A comment at the end of the line is dropped, and so are NetworkX's attributes. */
function splitWords(text: string): string[] {
  const words = text.replace(/\s#\s.*|\s\{('.*)?\}$/, '').match(/"[^"]*"|\S+/g) ?? [];
  return words.map(unquote);
}
