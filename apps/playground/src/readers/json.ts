import { InputError } from './input-error';
import { checkFormatSize } from './limits';

/** A brace or a bracket that does not begin a name, such as "{id}", "[core]" or "[2001:db8::1]". */
const JSON_START = /^(\{\s*(["'}/<“]|\w+\s*: |$)|\[\s*(\[(?![a-z])|[\]{"'/“]|-?[\d.]+\s*,|$))/;

/** Whether a JSON value is an object with named members. O(1). */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The members of a value, if it has any. O(members). */
export function entriesOf(value: unknown): [string, unknown][] {
  return isRecord(value) ? Object.entries(value) : [];
}

/** Whether a text starts as JSON does. O(length). */
export function looksLikeJson(head: string): boolean {
  return JSON_START.test(head);
}

/** The value of a JSON document. O(size). */
export function parseJson(text: string): unknown {
  checkFormatSize('JSON', text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`the JSON is not valid: ${(error as Error).message.replace(/\s+/g, ' ')}`);
  }
}
