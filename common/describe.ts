/**
 * A value is written much as JSON would write it. What JSON hides, such as NaN or `undefined`, is
 * often the cause of the error, and is shown as it is. The writing stops where the text is cut,
 * because objects that share their parts can spell out to a text of exponential length.
 */
const LONGEST_DESCRIPTION = 80;

/** A short text for any value. Never throws, whatever getters, proxies or cycles it holds. */
export function describe(value: unknown): string {
  try {
    const text = isDate(value) ? String(value) : preview(value, LONGEST_DESCRIPTION, []);
    return text.length > LONGEST_DESCRIPTION ? `${text.slice(0, LONGEST_DESCRIPTION)}...` : text;
  } catch {
    return 'an object';
  }
}

/** The text of a value, or its start if that is longer than `room`. */
function preview(given: unknown, room: number, parents: object[]): string {
  // The JSON form of an invalid Date is null, which would hide the fault.
  if (isDate(given) && Number.isNaN(Number(given))) return String(given);
  const value = hasOwnForm(given) ? given.toJSON() : given;
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (parents.includes(value)) throw new TypeError('A value holds itself');

  const path = [...parents, value];
  const element = (inner: unknown, left: number): string => preview(inner, left, path);
  if (Array.isArray(value)) return list('[', value, ']', room, element);

  const kind = Object.prototype.toString.call(value).slice(8, -1);
  if (kind === 'Set' || kind === 'Map') {
    const contents = value as Set<unknown>;
    return list(`${kind}(${contents.size}) [`, contents, ']', room, element);
  }
  if (kind !== 'Object' && Symbol.iterator in value) return `[${kind}]`;
  const keys = Object.keys(value);
  if (kind !== 'Object' && keys.length === 0) {
    return kind === 'Error' || kind === 'RegExp' ? String(value) : `[${kind}]`;
  }
  return list('{', keys, '}', room, (key, left) => {
    const name = `${quoted(key)}:`;
    return name + element((value as Record<string, unknown>)[key], left - name.length);
  });
}

function isDate(value: unknown): boolean {
  return typeof (value as Date | null | undefined)?.getTime === 'function';
}

/** A collection's `toJSON` is passed over, because it copies all of the contents. */
function hasOwnForm(value: unknown): value is { toJSON(): unknown } {
  if (typeof (value as { toJSON?: unknown } | null | undefined)?.toJSON !== 'function')
    return false;
  return !(Symbol.iterator in Object(value) && Symbol.toStringTag in Object(value));
}

function quoted(text: string): string {
  return JSON.stringify(text.slice(0, LONGEST_DESCRIPTION + 1));
}

function list<T>(
  opening: string,
  items: Iterable<T>,
  closing: string,
  room: number,
  write: (item: T, room: number) => string,
): string {
  let text = opening;
  for (const item of items) {
    if (text.length > room) break;
    const written = write(item, room - text.length);
    text += text === opening ? written : `,${written}`;
  }
  return text + closing;
}
