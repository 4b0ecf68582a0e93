/** Non-zero hashes whose high bits are well mixed. With a secret odd `seed`, nobody can choose keys that collide. */

export function hashOfInteger(integer: number, seed: number): number {
  return finish(mix((integer | 0) === integer ? seed : mix(seed, integer / 2 ** 32), integer));
}

export function hashOfText(text: string, seed: number): number {
  let at = text.length & 1;
  let hash = mix(seed, at === 0 ? 0 : ~text.charCodeAt(0));
  // Two characters a step halve the chain of multiplications. Joined by a shift instead of the
  // seed, they would control the top bit, whose effect passes through `mix` whatever the seed.
  for (; at < text.length; at += 2) {
    hash = mix(hash, text.charCodeAt(at) + Math.imul(text.charCodeAt(at + 1), seed));
  }
  return finish(hash);
}

function finish(hash: number): number {
  return Math.imul(hash, 0x85ebca6b) | 1;
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}
