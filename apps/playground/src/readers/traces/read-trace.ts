import type { OnProgress } from '../../progress';
import { readInto, type Formats } from '../formats';
import { InputError } from '../input-error';
import type { Settings } from '../options';
import { Source } from '../source';
import { delimitedTable } from '../tables/delimited';
import { markdownTable } from '../tables/markdown';
import { wordTable } from '../tables/spaced';
import { mostly, tableReader, usualWidth, type Table } from '../tables/table';
import { accessLog } from './access-log';
import { jsonLog, w3cLog } from './field-log';
import { readKeyColumn } from './key-column';
import { keyList, wholeLines } from './key-list';
import { Requests } from './requests';

/** A cache trace. Each request is an index into `keys`, the distinct keys. */
export interface Trace {
  keys: (string | number)[];
  requests: number[];
  notes: string[];
}

const INTEGER = /^(0|-?[1-9]\d{0,14})$/;

/** Words are columns if most lines have as many, or if the user has chosen one of them. */
function evenWords(source: Source): Table | undefined {
  const table = wordTable(source);
  const width = usualWidth(table.top);
  const isChosen = /^\d+$/.test(source.settings.keyColumn ?? '');
  const isEven = mostly(table.top, ({ cells }) => cells.length === width);
  return width > 1 && (isEven || isChosen) ? table : undefined;
}

const [markdown, delimited, words] = [markdownTable, delimitedTable, evenWords].map((findTable) =>
  tableReader(findTable, ['keyColumn'], readKeyColumn),
);

const FORMATS: Formats<Requests> = {
  kind: 'cache',
  marked: [wholeLines, jsonLog, w3cLog, accessLog],
  plain: [markdown, delimited, keyList, words],
};

/** The requests of an access log, a list of keys or one column of a table. O(size). */
export function readTrace(text: string, settings: Settings = {}, onProgress?: OnProgress): Trace {
  const source = new Source(text, settings, onProgress);
  const requests = new Requests();
  readInto(requests, source, FORMATS);
  if (requests.ids.length === 0) throw new InputError('the file has no keys');
  if (requests.ids.length === requests.keys.size) {
    source.say('No key comes twice, so no cache can hit. Check that these are the keys you mean.');
  }
  // Integers reach the caches as numbers, as they would in the program that made the trace.
  const keys = Array.from(requests.keys.keys(), (key) => (INTEGER.test(key) ? Number(key) : key));
  return { keys, requests: requests.ids, notes: source.notes() };
}
