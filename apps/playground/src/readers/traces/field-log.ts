import { excerpt } from '../../text';
import type { Reader } from '../formats';
import { InputError } from '../input-error';
import { entriesOf, isRecord } from '../json';
import { MARKED } from '../marks';
import type { Source } from '../source';
import { plainHeading } from '../tables/columns';
import { mostly } from '../tables/table';
import { KEY_HEADING } from './key-column';
import type { Requests } from './requests';

/** The values of one line by the names of their fields, or nothing if the line is unreadable. */
type Fields = Map<string, string> | undefined;

const LISTED_FIELDS = 30;
const DIRECTIVE = '#';

/** A log with one JSON object on each line. A nested field is named as in "request.uri". */
export function jsonLog(source: Source): Reader<Requests> | undefined {
  const sampled = source.sample.map(({ text }) => jsonFields(text));
  if (sampled.length < 2 || !mostly(sampled, Boolean)) return undefined;
  const names = new Set(sampled.flatMap((fields) => [...(fields?.keys() ?? [])]));
  return fieldLog(source, 'a log in JSON Lines', [...names], function* () {
    for (const { text, line } of source.lines()) yield [line, jsonFields(text)];
  });
}

/** The log of IIS and CloudFront. It names its fields again whenever they change. */
export function w3cLog(source: Source): Reader<Requests> | undefined {
  const namesIn = (text: string): string[] | undefined =>
    MARKED.w3cLog.mark.exec(text)?.[1].trim().split(/\s+/);
  const first = namesIn(source.head);
  if (!first) return undefined;
  return fieldLog(source, 'a W3C extended log', first, function* () {
    let names = first;
    for (const { text, line } of source.lines()) {
      if (text.startsWith(DIRECTIVE)) {
        names = namesIn(text) ?? names;
        continue;
      }
      const cells = text.match(/"[^"]*"|\S+/g)!;
      const isWhole = cells.length === names.length;
      yield [line, isWhole ? new Map(names.map((name, at) => [name, cells[at]])) : undefined];
    }
  });
}

function fieldLog(
  source: Source,
  format: string,
  names: string[],
  entries: () => Iterable<[line: number, fields: Fields]>,
): Reader<Requests> {
  return {
    format,
    takes: ['keyColumn'],
    read(requests) {
      const name = chooseField(format, names, source.settings.keyColumn);
      source.say(`Keys are from the field ${excerpt(name)}.`);
      for (const [line, fields] of entries()) {
        const key = fields?.get(name);
        if (key) requests.add(key);
        else source.skip(fields ? 'keyless line' : 'unreadable line', line);
      }
    },
  };
}

function chooseField(format: string, names: string[], choice: string | undefined): string {
  const found = names.filter((name, at) =>
    choice === undefined
      ? KEY_HEADING.test(plainHeading(name))
      : name.toLowerCase() === choice.toLowerCase() || choice === `${at + 1}`,
  );
  if (found.length === 1) return found[0];
  if (choice !== undefined && found.includes(choice)) return choice;
  const listed = names.slice(0, LISTED_FIELDS).map(excerpt).join(', ');
  throw new InputError(`this is ${format} with the fields ${listed}; choose one with --key-column`);
}

function jsonFields(text: string): Fields {
  const record = parseRecord(text);
  if (!record) return undefined;
  const fields = new Map<string, string>();
  const add = (name: string, value: unknown): void => {
    // A number beyond the safe integers has lost digits, so two keys could pass for one.
    const isExact = typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
    if (typeof value === 'string' || isExact) fields.set(name, `${value}`);
  };
  for (const [name, value] of Object.entries(record)) {
    add(name, value);
    for (const [inner, nested] of entriesOf(value)) add(`${name}.${inner}`, nested);
  }
  return fields;
}

function parseRecord(text: string): Record<string, unknown> | undefined {
  if (!text.startsWith('{') || !text.endsWith('}')) return undefined;
  try {
    const value: unknown = JSON.parse(text);
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
