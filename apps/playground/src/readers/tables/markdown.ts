import { lexer, type Token, type Tokens } from 'marked';
import { InputError } from '../input-error';
import { checkFormatSize } from '../limits';
import type { Line, Source } from '../source';
import { TOP_ROWS, trimCells, type Row, type Table } from './table';

const RULE = /^\|? *:?-+:? *(\| *:?-+:? *)+\|?$/;
/** The parser is given this many rows at a time, under their header, to bound its memory. */
const BATCH_ROWS = 200;

/** The first table of a Markdown file, if it has one near its start. */
export function markdownTable(source: Source): Table | undefined {
  const { sample } = source;
  const ruleAt = sample.findIndex(
    ({ text, line }, at) =>
      RULE.test(text) && sample[at - 1]?.line === line - 1 && sample[at - 1].text.includes('|'),
  );
  if (ruleAt < 0 || source.settings.separator) return undefined;
  checkFormatSize('Markdown', source.text);
  const [header, rule] = [sample[ruleAt - 1], sample[ruleAt]];

  function* rows(): Generator<Row> {
    let batch: Line[] = [];
    let next = rule.line + 1;
    yield { line: header.line, cells: textsOf(parseTable(header, rule, []).header) };
    for (const line of source.lines()) {
      if (line.line === header.line || line.line === rule.line) continue;
      if (line.line !== next || !line.text.includes('|')) {
        source.skip('other line', line.line);
        continue;
      }
      next++;
      if (batch.push(line) < BATCH_ROWS) continue;
      yield* rowsOf(header, rule, batch);
      batch = [];
    }
    yield* rowsOf(header, rule, batch);
  }

  const top: Row[] = [];
  for (const row of rows()) if (top.push(row) === TOP_ROWS) break;
  return {
    format: `a Markdown table, from line ${header.line}`,
    top,
    isHeaded: true,
    split: (text) => [text],
    forEach(visit) {
      for (const row of rows()) visit(row);
    },
  };
}

function rowsOf(header: Line, rule: Line, lines: Line[]): Row[] {
  return parseTable(header, rule, lines)
    .rows.map((cells, at) => ({ line: lines[at].line, cells: textsOf(cells) }))
    .filter(({ cells }) => cells.length > 0);
}

function parseTable(header: Line, rule: Line, lines: Line[]): Tokens.Table {
  const [table] = lexer([header, rule, ...lines].map(({ text }) => text).join('\n'));
  const count = table.type === 'table' ? (table as Tokens.Table).rows.length : -1;
  if (count === lines.length) return table as Tokens.Table;
  throw new InputError('this is no row of the Markdown table', (lines[count] ?? rule).line);
}

function textsOf(cells: Tokens.TableCell[]): string[] {
  return trimCells(cells.map(({ tokens }) => plainText(tokens)));
}

/** The words of a cell without their emphasis and links. "__init__" is a name, not bold type. */
function plainText(tokens: Token[]): string {
  const pieces = tokens.map((token) => {
    if (token.raw.startsWith('_')) return token.raw;
    if ('tokens' in token && token.tokens) return plainText(token.tokens);
    return 'text' in token ? token.text : token.raw;
  });
  return pieces.join('');
}
