import { Lexer, type Token } from 'marked';
import { checkFormatSize } from '../limits';
import type { Source } from '../source';
import { tableOf, trimCells, type Table } from './table';

const RULE = /^\|? *:?-+:? *(\| *:?-+:? *)+\|?$/;

/** The first table of a Markdown file, if it has one near its start. O(size). */
export function markdownTable(source: Source): Table | undefined {
  const { sample } = source;
  const header = sample.find(
    ({ text, line }, at) =>
      text.includes('|') && sample[at + 1]?.line === line + 1 && RULE.test(sample[at + 1].text),
  );
  if (!header || source.settings.separator) return undefined;
  checkFormatSize('Markdown', source.text);

  const table = tableOf(`a Markdown table, from line ${header.line}`, splitRow, function* () {
    let next = header.line;
    for (const { text, line } of source.lines()) {
      if (line !== next || !text.includes('|')) source.skip('other line', line);
      else if (next++ !== header.line + 1 && /[^|\s]/.test(text)) yield { text, line };
    }
  });
  return { ...table, isHeaded: true };
}

function splitRow(text: string): string[] {
  const cells = text.replace(/^\|/, '').split(/(?<!\\)\|/);
  return trimCells(cells.map((cell) => plainText(Lexer.lexInline(cell.replaceAll('\\|', '|')))));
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
