import { InputError } from '../input-error';

/** The parser's time to find a fault doubles with each subgraph inside another. */
const DEEPEST_NESTING = 8;
const TOKEN =
  /"[^"\\]*(?:\\[^][^"\\]*)*"|\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)|-?(?:\.\d+|\d+\.?\d*)(?![\p{L}\d_.])|[\p{L}\p{N}_$]+|\s+|[^]/uy;

/**
 * Makes a DOT file fit the parser, which would read the names 1.1 and 1.10 as one number, and
 * refuses a line break between quotes. O(size).
 */
export function forParser(text: string): string {
  const parts: string[] = [];
  let depth = 0;
  let previous = '';
  for (let at = 0; at < text.length;) {
    TOKEN.lastIndex = at;
    const token = text[at] === '<' ? htmlAt(text, at) : TOKEN.exec(text)![0];
    const isSignificant = !/^(\s|#|\/[/*])/.test(token);
    // The parser would read a subgraph twice: as the start of an edge, and again when none follows.
    if (previous === '}' && depth > 0 && isSignificant && token !== '-') parts.push('->{}');
    depth += Number(token === '{') - Number(token === '}');
    if (depth > DEEPEST_NESTING) {
      throw new InputError(`subgraphs are nested more than ${DEEPEST_NESTING - 1} deep`);
    }
    if (isSignificant) previous = token;
    if (/^-?\.?\d/.test(token)) parts.push(`"${token}"`);
    // A continued line keeps the numbers of the lines below it right.
    else parts.push(token.startsWith('"') ? token.replace(/(?<!\\)\n/g, ' \\\n') : token);
    at += token.length;
  }
  return parts.join('');
}

/** An HTML-like string ends where its angle brackets balance. */
function htmlAt(text: string, start: number): string {
  let end = start + 1;
  for (let depth = 1; depth > 0 && end < text.length; end++) {
    depth += Number(text[end] === '<') - Number(text[end] === '>');
  }
  return text.slice(start, end);
}
