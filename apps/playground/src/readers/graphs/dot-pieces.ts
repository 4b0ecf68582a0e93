import { InputError } from '../input-error';

/** A whole graph in DOT that holds some statements of a file. */
export interface DotPiece {
  text: string;
  /** Where its statements start in the file. */
  offset: number;
}

const PIECE_CHARACTERS = 2 ** 18;
/** The parser's time to find a fault doubles with each subgraph inside another. */
const DEEPEST_NESTING = 8;
const TOKEN =
  /"[^"\\]*(?:\\[^][^"\\]*)*"|\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)|-?(?:\.\d+|\d+\.?\d*)(?![\p{L}\d_.])|[\p{L}\p{N}_$]+|\s+|[^]/uy;
const NAME = /^["\p{L}\p{N}_]/u;

/**
 * Makes a DOT file fit the parser, which would read the names 1.1 and 1.10 as one number, refuses
 * a line break between quotes, and needs 25 bytes for each one it is given. O(size).
 */
export function* dotPieces(text: string): Generator<DotPiece> {
  let parts: string[] = [];
  let start = 0;
  let braces = 0;
  let brackets = 0;
  let previous = '';
  for (let at = 0; at < text.length;) {
    const token = text[at] === '<' ? htmlAt(text, at) : tokenAt(text, at);
    const isAfterStatement =
      /^[;\]]/.test(previous) || (NAME.test(previous) && !/^subgraph$/i.test(previous));
    const startsStatement = braces === 1 && brackets === 0 && isAfterStatement && NAME.test(token);
    if (startsStatement && at - start >= PIECE_CHARACTERS) {
      yield { text: `${parts.join('')}}`, offset: start };
      parts = ['digraph {'];
      start = at;
    }
    const isSignificant = !/^(\s|#|\/[/*])/.test(token);
    // The parser would read a subgraph twice: as the start of an edge, and again when none follows.
    if (previous === '}' && braces > 0 && isSignificant && token !== '-') parts.push('->{}');
    braces += Number(token === '{') - Number(token === '}');
    brackets += Number(token === '[') - Number(token === ']');
    if (braces > DEEPEST_NESTING) {
      throw new InputError(`subgraphs are nested more than ${DEEPEST_NESTING - 1} deep`);
    }
    if (isSignificant) previous = token;
    parts.push(forParser(token));
    at += token.length;
  }
  yield { text: parts.join(''), offset: start };
}

function tokenAt(text: string, at: number): string {
  TOKEN.lastIndex = at;
  return TOKEN.exec(text)![0];
}

/** An HTML-like string ends where its angle brackets balance. */
function htmlAt(text: string, start: number): string {
  let end = start + 1;
  for (let depth = 1; depth > 0 && end < text.length; end++) {
    depth += Number(text[end] === '<') - Number(text[end] === '>');
  }
  return text.slice(start, end);
}

function forParser(token: string): string {
  if (/^-?\.?\d/.test(token)) return `"${token}"`;
  // A continued line keeps the numbers of the lines below it right.
  return token.startsWith('"') ? token.replace(/(?<!\\)\n/g, ' \\\n') : token;
}
