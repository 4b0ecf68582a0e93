import {
  findNodeAtLocation,
  parse,
  parseTree,
  printParseErrorCode,
  type JSONPath,
  type ParseError,
  type ParseErrorCode,
} from 'jsonc-parser';
import { InputError, lineAt } from './input-error';
import { checkFormatSize } from './limits';

/** A parsed document, which can point at the line of any value in it. */
export interface JsonDocument {
  value: unknown;
  /** The error for a fault in the value at `path`. O(size). */
  fault(path: JSONPath, cause: string): InputError;
}

const TOLERANT = { allowTrailingComma: true };
/** A brace or a bracket that does not begin a name, such as "{id}", "[core]" or "[2001:db8::1]". */
const JSON_START =
  /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(\{\s*(["'}/<“]|\w+\s*: |$)|\[\s*(\[(?![a-z])|[\]{"'/“]|-?[\d.]+\s*,|$))/;
const SNIFFED_CHARACTERS = 2000;

/** Whether a JSON value is an object with named members. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The members of a value, if it has any. O(members). */
export function entriesOf(value: unknown): [string, unknown][] {
  return isRecord(value) ? Object.entries(value) : [];
}

/** Whether a text starts as JSON does. O(1). */
export function looksLikeJson(head: string): boolean {
  return JSON_START.test(head.slice(0, SNIFFED_CHARACTERS));
}

/** Parses JSON, allowing comments and trailing commas. O(size). */
export function parseJson(text: string): JsonDocument {
  checkFormatSize('JSON', text);
  return {
    value: parseValue(text),
    fault(path, cause) {
      const tree = withinStack(() => parseTree(text, [], TOLERANT));
      return new InputError(cause, lineAt(text, findNodeAtLocation(tree!, path)?.offset ?? 0));
    },
  };
}

function parseValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The built-in parser is faster, but its errors do not always have a position.
    const errors: ParseError[] = [];
    const value: unknown = withinStack(() => parse(text, errors, TOLERANT));
    if (errors.length === 0) return value;
    const { error, offset } = errors[0];
    const cause = text.startsWith('<<<<<<<', offset)
      ? 'it has an unresolved merge conflict'
      : describeFault(error);
    throw new InputError(`the JSON is not valid: ${cause}`, lineAt(text, offset));
  }
}

function describeFault(error: ParseErrorCode): string {
  const words = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  return words === 'end of file expected' ? 'more follows its end, as in JSON Lines' : words;
}

function withinStack<T>(parseRecursively: () => T): T {
  try {
    return parseRecursively();
  } catch {
    throw new InputError('the JSON is nested too deeply');
  }
}
