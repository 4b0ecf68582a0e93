/**
 * Random numbers for pivots and hash seeds. Tests often replace `Math.random` with a constant, which
 * would make every pivot the same. So it only seeds a generator of our own, once.
 */
let counter: number | undefined;

/** A well-mixed 30-bit integer. V8 stores that size without boxing it. */
export function randomBits(): number {
  counter = ((counter ?? (Math.random() * 2 ** 32) ^ Date.now()) + 0x9e3779b9) | 0;
  let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 2;
}
