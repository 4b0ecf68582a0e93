import { FAILSAFE_SCHEMA, loadAll } from 'js-yaml';
import { InputError } from './input-error';
import { checkFormatSize } from './limits';

/** What the parsers of YAML, Yarn's format and DOT say of a fault. */
interface ParseFault {
  message: string;
  reason?: string;
  mark?: { line: number };
  location?: { start: { line: number } };
}

/**
 * Runs a library's parser, and turns its fault into one line. `firstLine` gives the line of the
 * file at which the text begins.
 */
export function parseAs<T>(
  format: string,
  text: string,
  parse: (text: string) => T,
  firstLine = (): number => 1,
): T {
  try {
    return parse(text);
  } catch (error) {
    if (error instanceof RangeError) throw new InputError(`the ${format} is nested too deeply`);
    const { message, reason = message, mark, location } = error as ParseFault;
    const cause = reason
      .replace(/^Expected .* but (.*) found\..*/s, 'unexpected $1')
      .split('\n')[0];
    const line = mark ? mark.line + 1 : location?.start.line;
    throw new InputError(`the ${format} is not valid: ${cause}`, line && line + firstLine() - 1);
  }
}

/** The documents of a YAML file. Every scalar stays text, so version 1.10 is not 1.1. O(size). */
export function parseYaml(text: string): unknown[] {
  checkFormatSize('YAML', text);
  return parseAs('YAML', text, () => loadAll(text, { schema: FAILSAFE_SCHEMA }));
}
