import { InputError } from './input-error';

/** The largest file accepted, before and after unpacking. */
export const SIZE_LIMIT_MB = 64;

/**
 * The size limits, in MB, of the formats whose parsers need much time or memory. With the limits
 * below, they keep any file under 1 GB and 30 s.
 */
export const FORMAT_LIMITS_MB = { JSON: 16, YAML: 16, 'yarn.lock': 8, DOT: 4, Markdown: 4 };

/** How many of each thing a file may hold. Repeated edges and repeated names count. */
export const COUNT_LIMITS = {
  lines: 2_000_000,
  vertices: 250_000,
  edges: 1_000_000,
  requests: 1_000_000,
  scores: 500_000,
};

/** Refuses a size over the limit. Call it before reading the contents. O(1). */
export function checkSize(bytes: number, subject = 'the file'): void {
  if (bytes <= SIZE_LIMIT_MB * 2 ** 20) return;
  throw new InputError(`${subject} is larger than the limit of ${SIZE_LIMIT_MB} MB`);
}

/** Refuses a text that is too long for its format. Call it before parsing. O(1). */
export function checkFormatSize(format: keyof typeof FORMAT_LIMITS_MB, text: string): void {
  const limit = FORMAT_LIMITS_MB[format];
  if (text.length <= limit * 2 ** 20) return;
  throw new InputError(`the file is larger than the limit of ${limit} MB for ${format}`);
}

/** Refuses a count that is over its limit. O(1). */
export function checkCount(things: keyof typeof COUNT_LIMITS, count: number): void {
  const limit = COUNT_LIMITS[things];
  if (count <= limit) return;
  throw new InputError(
    `the file has more than ${limit.toLocaleString('en')} ${things}, which is the limit`,
  );
}
