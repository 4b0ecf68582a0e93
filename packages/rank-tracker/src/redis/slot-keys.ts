/*
 * A script may touch only keys of one Cluster slot, so a board's other keys must be in the slot of
 * its sorted set. A hash tag in the board's key ensures that. Boards of layout 1 need not have one,
 * and none can be added to a key with stray braces or a client's prefix. So without a tag, the other
 * key ends in a colon and the smallest six octal digits that bring its checksum to the board's slot.
 */

const SLOTS = 16384;
const PAD_DIGITS = 6;
const NO_PAD = '\0'.repeat(PAD_DIGITS);
const HASH_TAG = /^[^{]*\{[^}]+\}/;

/** For each checksum of a pad, the first pad that has it. It is made on first use. */
let pads: Int32Array | undefined;

/**
 * Names a board's other keys by their ASCII suffixes, without the client's prefix. `fullKey` is the
 * board's key as the server sees it, one character for each byte.
 */
export function slotKeysOf(storedKey: string, fullKey: string): (suffix: string) => string {
  if (HASH_TAG.test(fullKey)) return (suffix) => storedKey + suffix;
  const boardSum = checksum(0, fullKey);
  return (suffix) => {
    pads ??= findPads();
    // The checksum is linear: a pad changes it by the pad's own checksum.
    const missing = checksum(checksum(boardSum, `${suffix}:`), NO_PAD) ^ boardSum;
    return `${storedKey}${suffix}:${padOf(pads[missing % SLOTS])}`;
  };
}

/** A text's UTF-8, one character for each byte. It does without `TextEncoder`, which jsdom lacks. */
export function toBytes(text: string): string {
  return encodeURIComponent(text).replace(/%(..)/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}

function padOf(number: number): string {
  return number.toString(8).padStart(PAD_DIGITS, '0');
}

function findPads(): Int32Array {
  const found = new Int32Array(SLOTS).fill(-1);
  for (let number = 0, left = SLOTS; left > 0; number++) {
    const sum = checksum(0, padOf(number)) % SLOTS;
    if (found[sum] >= 0) continue;
    found[sum] = number;
    left--;
  }
  return found;
}

/** Continues the CRC-16 by which Redis assigns slots, a byte a step. Its polynomial is x^16 + x^12 + x^5 + 1. */
function checksum(start: number, bytes: string): number {
  let sum = start;
  for (let at = 0; at < bytes.length; at++) {
    const leaving = (sum >> 8) ^ bytes.charCodeAt(at);
    // The term x^12 feeds the byte's upper half back into its lower half.
    const quotient = leaving ^ (leaving >> 4);
    sum = ((sum << 8) ^ (quotient << 12) ^ (quotient << 5) ^ quotient) & 0xffff;
  }
  return sum;
}
