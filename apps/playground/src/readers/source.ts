import { UNWATCHED, type OnProgress } from '../progress';
import { counted } from '../text';
import { InputError, lineAt } from './input-error';
import { looksLikeJson, parseJson } from './json';
import { checkCount } from './limits';
import type { Settings } from './options';

/** A trimmed line that is neither blank nor a comment, with its number from 1. */
export interface Line {
  line: number;
  text: string;
}

const HEAD_CHARACTERS = 100_000;
const SAMPLED_LINES = 500;
const CHARACTERS_PER_REPORT = 2 ** 19;

/** Whether a line is a comment. "#1" and "#general" are names, so a space must follow the mark. */
export function isComment(line: string): boolean {
  return /^\s*(#+|\/\/|%+)(\s|$)/.test(line);
}

/** The text of a file while it is recognised and read, and the account of how that went. */
export class Source {
  /** The start of the text, from its first line that is not blank. */
  readonly head: string;
  /** The first lines, on which formats are recognised. */
  readonly sample: Line[] = [];
  readonly #notes: string[] = [];
  readonly #skips = new Map<string, { count: number; first: number; last: number }>();
  readonly #onProgress: OnProgress;
  #reported = 0;
  #json: unknown;

  constructor(
    readonly text: string,
    readonly settings: Settings,
    onProgress: OnProgress = UNWATCHED,
  ) {
    checkCount('lines', lineAt(text, text.length - 1));
    const conflict = text.search(/^<{7} /m);
    if (conflict >= 0) {
      throw new InputError('the file has an unresolved merge conflict', lineAt(text, conflict));
    }
    this.#onProgress = onProgress;
    this.head = text.trimStart().slice(0, HEAD_CHARACTERS);
    for (const line of this.#allLines()) {
      if (!isComment(line.text) && this.sample.push(line) === SAMPLED_LINES) break;
    }
  }

  /** The parsed text, if it starts as JSON does. It is parsed once, in O(size). */
  json(): unknown {
    if (looksLikeJson(this.head)) this.#json ??= parseJson(this.text);
    return this.#json;
  }

  /** Every line that is neither blank nor a comment. O(size). */
  *lines(): Generator<Line> {
    for (const line of this.#allLines()) {
      if (isComment(line.text)) this.skip('comment', line.line);
      else yield line;
    }
  }

  /** Tells the user something about the reading. */
  say(sentence: string): void {
    this.#notes.push(sentence);
  }

  /** Counts a line that is left out. A second pass over the text does not count it again. */
  skip(noun: string, line: number): void {
    const tally = this.#skips.get(noun) ?? { count: 0, first: line, last: 0 };
    if (line <= tally.last) return;
    tally.count++;
    tally.last = line;
    this.#skips.set(noun, tally);
  }

  /** Reports how far into the text the reader has come. */
  reach(offset: number): void {
    if (Math.abs(offset - this.#reported) < CHARACTERS_PER_REPORT) return;
    this.#reported = offset;
    this.#onProgress({ step: 'Reading', share: offset / this.text.length });
  }

  /** All that was said, and then what was skipped. */
  notes(): string[] {
    const skips = Array.from(
      this.#skips,
      ([noun, { count, first }]) =>
        `Skipped ${counted(count, noun)}, ${count > 1 ? 'the first ' : ''}on line ${first}.`,
    );
    return [...this.#notes, ...skips];
  }

  *#allLines(): Generator<Line> {
    for (let start = 0, line = 1; start < this.text.length; line++) {
      const lineEnd = this.text.indexOf('\n', start);
      const end = lineEnd < 0 ? this.text.length : lineEnd;
      const text = this.text.slice(start, end).trim();
      if (text !== '') yield { line, text };
      start = end + 1;
      this.reach(start);
    }
  }
}
