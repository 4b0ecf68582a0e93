import { escapeKeyPart } from '#common/redis/escape.js';
import type { ScoreOrder } from '../ranking.js';

/*
 * Stored layout, format 1: one sorted set, read in Redis's own ascending order.
 *
 * - The key ends in the format and the order, so a board opened the wrong way is another board
 *   and can never be misread.
 * - A descending board stores negated scores. Reading in reverse would also reverse the names.
 * - Redis orders members by UTF-8 bytes and JavaScript orders names by UTF-16 units. They disagree
 *   only from unit D800 up, where UTF-8 also cannot hold a lone surrogate. So each such unit is
 *   stored as a private-use code point of its own, which keeps the order and loses nothing.
 *
 * Format 2 breaks ties by arrival. Each member starts with a stamp that is one higher than the last
 * among its ties, and a hash beside the set gives each name's stamp. The set alone holds the whole
 * ranking, so the hash can be rebuilt from it.
 *
 * In both, an increment's id and a client's record of its writes are strings beside the set, and expire.
 */

/** Enough for every integer that Lua's doubles can count to. */
export const STAMP_DIGITS = 16;
/** What the key of the hash of stamps adds to the board's. */
export const STAMPS_SUFFIX = ':stamps';
/** The same for the hash of ids that the board's expiry cuts short. */
export const LATE_IDS_SUFFIX = ':late-ids:v1';

const ESCAPE_OFFSET = 0xf0000;
const HIGH_UNITS = /[\ud800-\uffff]/g;
const ESCAPES = /[\u{fd800}-\u{fffff}]/gu;

/** The Redis key of the board that a user calls `key`. */
export function toStoredKey(key: string, order: ScoreOrder, ties: 'name' | 'arrival'): string {
  return `${key}:v${ties === 'name' ? 1 : 2}:${order}`;
}

/** What the key of an increment's id adds to the board's. */
export function idSuffixOf(id: string): string {
  return `:id:${escapeKeyPart(id)}`;
}

/** What the key of a client's record adds to the board's. */
export function recordSuffixOf(client: string): string {
  return `:writes:v1:${client}`;
}

/** The member that stands for a name. */
export function toMember(name: string): string {
  return name.search(HIGH_UNITS) < 0 ? name : name.replace(HIGH_UNITS, escapeUnit);
}

/** The name that a member stands for. */
export function toName(member: string): string {
  return member.search(HIGH_UNITS) < 0 ? member : member.replace(ESCAPES, restoreUnit);
}

function escapeUnit(unit: string): string {
  return String.fromCodePoint(unit.charCodeAt(0) + ESCAPE_OFFSET);
}

function restoreUnit(escape: string): string {
  return String.fromCharCode(escape.codePointAt(0)! - ESCAPE_OFFSET);
}
