/*
 * Stored routes, version 1. The README describes the layout for users. It is a row of little-endian
 * 32-bit integers: a header, four sections and a checksum.
 *
 * The sections are the hierarchy of `../layout.ts`, without what the graph can supply. The arcs are
 * renumbered so that a shortcut follows its two parts. One pass then finds the ends and the weight
 * of every arc, and proves that each is a real path of the graph.
 */
import { cannot, refuseType } from '#common/errors.js';
import { checksumOf } from './hashes.js';

export const LOAD = 'load routes';

/** The bytes of "ORDR". */
const MAGIC = 0x5244524f;
const VERSION = 1;
const HEADER_WORDS = 9;
const WORD_BYTES = 4;

export interface StoredRoutes {
  fingerprint: Int32Array;
  split: number;
  coreStart: number;
  /** The rank of the vertex at each place. */
  ranks: Int32Array;
  /** The number of entries in each list. */
  lengths: Int32Array;
  /** The link of each entry, list after list. */
  links: Int32Array;
  parts: Int32Array;
}

export function encode(stored: StoredRoutes): Uint8Array {
  const { fingerprint, split, coreStart, ranks, lengths, links, parts } = stored;
  const counts = [ranks.length, links.length, parts.length];
  const header = [MAGIC, VERSION, split, coreStart, ...counts];
  const sections = [header, fingerprint, ranks, lengths, links, parts];
  const words = new Int32Array(sections.reduce((sum, { length }) => sum + length, 1));
  let end = 0;
  for (const section of sections) {
    words.set(section, end);
    end += section.length;
  }
  words[end] = checksumOf(words.subarray(0, end));
  // This changes nothing on a little-endian machine.
  const view = new DataView(words.buffer);
  for (let at = 0; at < words.length; at++) view.setInt32(at * WORD_BYTES, words[at], true);
  return new Uint8Array(words.buffer);
}

/** Checks the header, the length and the checksum. It allocates only as much as it was given. */
export function decode(bytes: Uint8Array | ArrayBuffer): StoredRoutes {
  const view = viewOf(bytes);
  const { byteLength } = view;
  const words = new Int32Array(Math.floor(byteLength / WORD_BYTES));
  for (let at = 0; at < words.length; at++) words[at] = view.getInt32(at * WORD_BYTES, true);

  const [magic, version, split, coreStart, vertexCount, entryCount, linkCount] = words;
  if (words.length > 0 && magic !== MAGIC) {
    const firstBytes = Array.from(new Uint8Array(view.buffer, view.byteOffset, WORD_BYTES));
    refuseType(LOAD, 'the bytes must come from saveRoutes and start with "ORDR"', firstBytes);
  }
  if (words.length > 1 && version !== VERSION) {
    refuseType(
      LOAD,
      `the format version must be ${VERSION} (a later one needs a newer @ordkit/graph)`,
      version,
    );
  }
  if (words.length <= HEADER_WORDS)
    refuseLength(`at least ${(HEADER_WORDS + 1) * WORD_BYTES}`, byteLength);
  const sizes = [vertexCount, vertexCount * (split + 1), entryCount, linkCount];
  checkIntact((split === 0 || split === 1) && sizes.every((size) => size >= 0), 'header');
  const expected = WORD_BYTES * sizes.reduce((sum, size) => sum + size, HEADER_WORDS + 1);
  if (byteLength !== expected) refuseLength(`${expected}`, byteLength);
  checkIntact(words.at(-1) === checksumOf(words.subarray(0, -1)), 'checksum');

  let end = HEADER_WORDS;
  const [ranks, lengths, links, parts] = sizes.map((size) => words.subarray(end, (end += size)));
  const fingerprint = words.slice(HEADER_WORDS - 2, HEADER_WORDS);
  // The routes keep `parts`, which must not keep the other sections in memory.
  return { fingerprint, split, coreStart, ranks, lengths, links, parts: parts.slice() };
}

export function checkIntact(isIntact: boolean, part: string): void {
  if (!isIntact) refuseDamage(part);
}

function refuseDamage(part: string): never {
  throw new TypeError(`Cannot ${LOAD}: the bytes must not be damaged, received a wrong ${part}`);
}

function refuseLength(expected: string, byteLength: number): never {
  const rule = `the data is cut short or damaged: its length must be ${expected} bytes`;
  throw new TypeError(cannot(LOAD, rule, byteLength));
}

/** Goes by the tag, because `instanceof` fails for bytes from another realm, as under Jest. */
function viewOf(bytes: Uint8Array | ArrayBuffer): DataView {
  const kind = Object.prototype.toString.call(bytes).slice(8, -1);
  if (kind === 'ArrayBuffer' || kind === 'SharedArrayBuffer')
    return new DataView(bytes as ArrayBuffer);
  if (kind !== 'Uint8Array')
    refuseType(LOAD, 'bytes must be a Uint8Array or an ArrayBuffer', bytes);
  const { buffer, byteOffset, byteLength } = bytes as Uint8Array;
  return new DataView(buffer, byteOffset, byteLength);
}
