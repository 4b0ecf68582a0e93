import { seededRandom } from '#testing/random.js';

/** Every call starts the same stream. ORDKIT_SEED picks another. */
export function createRandom(): () => number {
  return seededRandom(Number(process.env.ORDKIT_SEED ?? 1));
}

/** Small structures get this many different inputs in a row, so that no branch can be learnt. */
const LEAST_OPERATIONS = 500_000;

/** The length of an input for a structure of `size`: a whole multiple of it. */
export function inputLength(size: number): number {
  return Math.ceil(LEAST_OPERATIONS / size) * size;
}

export function doubles(
  length: number,
  draw: (random: () => number, step: number) => number = (random) => random(),
): Float64Array {
  const random = createRandom();
  return Float64Array.from({ length }, (_, step) => draw(random, step));
}

/** Integers below `count`, the k-th with a probability of about k^-0.8, in no order of value. */
export function skewedIntegers(length: number, count: number): Int32Array {
  const random = createRandom();
  const order = shuffledIntegers(count, random);
  return Int32Array.from({ length }, () => order[Math.floor(count * random() ** 5)]);
}

export function shuffledIntegers(count: number, random: () => number): Int32Array {
  const order = new Int32Array(count);
  for (let at = 0; at < count; at++) {
    const other = Math.floor(random() * (at + 1));
    order[at] = order[other];
    order[other] = at;
  }
  return order;
}

/** Strings as they come from a parser or a socket: in one piece, and not interned. */
export function flatStrings(count: number, write: (index: number) => string): string[] {
  return Array.from({ length: count }, (_, index) => Buffer.from(write(index)).toString());
}

/**
 * Integers below `count`, of which an LRU cache of `capacity` hits about `hitRatio`. A hit repeats
 * one of the recent keys, the latest ones most often, and any other request takes a random key.
 */
export function mostlyHits(
  length: number,
  capacity: number,
  count: number,
  hitRatio: number,
): number[] {
  const random = createRandom();
  const recent: number[] = [];
  return Array.from({ length }, () => {
    let key: number;
    if (recent.length > 0 && random() < hitRatio) {
      [key] = recent.splice(-1 - Math.floor(recent.length * random() ** 2), 1);
    } else {
      do key = Math.floor(random() * count);
      while (recent.includes(key));
    }
    if (recent.push(key) > capacity) recent.shift();
    return key;
  });
}
