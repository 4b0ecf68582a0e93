import { excerpt } from '../../text';
import { InputError } from '../input-error';
import type { Source } from '../source';
import { askAboutHeader, checkWidth, couldBeHeader, findBody, type Body } from '../tables/body';
import { chosenColumn, columnsHeaded, holdsChoice, listColumns } from '../tables/columns';
import type { Row, Table } from '../tables/table';
import type { Requests } from './requests';

/** The plain headings of a column of keys. */
export const KEY_HEADING = /^((cache ?)?keys?|url|uri|path|(obj|object|item|block|page)( ?id)?)$/;

/** Reads the keys from one column of a table in any notation. O(size). */
export function readKeyColumn(source: Source, table: Table, requests: Requests): void {
  const isHeader = (row: Row): boolean =>
    row.cells.length > 1 &&
    !row.cells.some((cell) => /^\d+$/.test(cell)) &&
    (columnsHeaded(row, KEY_HEADING).length > 0 || holdsChoice(row, source.settings.keyColumn));
  const body = findBody(source, table, { isHeader });
  const column = chosenColumn(source, 'keyColumn', body) ?? findKeyColumn(body);
  source.say(`Keys are from column ${listColumns([column], body.header)}.`);
  body.forEach((row) => {
    if (body.header) checkWidth(row, body.width);
    if (!row.cells[column]) throw new InputError('the key is missing', row.line);
    requests.add(row.cells[column]);
  });
  const [first, ...others] = body.top;
  const comesBack = (cell: string, at: number): boolean =>
    others.some(({ cells }) => cells[at] === cell);
  const isUnique = requests.ids.lastIndexOf(0) === 0 && !first.cells.some(comesBack);
  if (isUnique && couldBeHeader(body)) throw askAboutHeader(first);
}

function findKeyColumn({ header, top }: Body): number {
  const named = columnsHeaded(header, KEY_HEADING);
  if (named.length === 1) return named[0];
  const { cells, line } = header ?? top[0];
  if (!header && top.length === 1)
    throw new InputError('the file is a single row; give one key a line', line);
  throw new InputError(
    `${excerpt(cells.join(', '))} has several columns; choose one with --key-column, ` +
      'or set it to "line" if each whole line is a key',
    line,
  );
}
