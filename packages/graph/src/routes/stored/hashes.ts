/** The two hashes of the stored format. Changing either would need a new format version. */

/** One round of MurmurHash3 (x86, 32 bits). */
function mix(hash: number, word: number): number {
  const scaled = Math.imul(word, 0xcc9e2d51);
  const mixed = hash ^ Math.imul((scaled << 15) | (scaled >>> 17), 0x1b873593);
  return (Math.imul((mixed << 13) | (mixed >>> 19), 5) + 0xe6546b64) | 0;
}

function finish(state: number, byteLength: number): number {
  let hash = state ^ byteLength;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** MurmurHash3 with seed 0. A change within one word always changes it. */
export function checksumOf(words: Int32Array): number {
  let hash = 0;
  for (let at = 0; at < words.length; at++) hash = mix(hash, words[at]);
  return finish(hash, 4 * words.length);
}

/** Two ends and a double. */
const ARC_BYTES = 16;

/** Identifies a graph's edges and weights in 64 bits. It is a sum, so their order plays no part. */
export class Fingerprint {
  readonly words = new Int32Array(2);
  readonly #double = new DataView(new ArrayBuffer(8));

  readonly add = (from: number, to: number, weight: number): void => {
    // Adding 0 turns -0 into 0, as storing the graph as JSON does.
    this.#double.setFloat64(0, weight + 0, true);
    const low = this.#double.getInt32(0, true);
    const high = this.#double.getInt32(4, true);
    for (let seed = 0; seed < 2; seed++) {
      this.words[seed] += finish(mix(mix(mix(mix(seed, from), to), low), high), ARC_BYTES);
    }
  };
}
