import { expect, test } from 'vitest';
import { seededRandom } from '#testing/random.js';
import { KeyIndex } from './key-index.js';

const LONG = '-'.repeat(30);
const KINDS = [(n) => `k${n}`, (n) => `k${n}${LONG}`, (n) => `k${n}.`, (n) => `${n}`, (n) => n];

test.each([
  ['every kind of key', (n) => KINDS[n % KINDS.length](n)],
  ['mostly digits', (n) => (n % 9 ? `${n}`.padStart(n % 2 ? 1 : 30, '0') : `k${n}`)],
])('finds %s while a large number of strings move, a few at a time', (_name, keyOf) => {
  const random = seededRandom(1);
  const traffic = { hits: 0, misses: 0 };
  const index = new KeyIndex(traffic);
  const model = new Map();
  let wrong = 0;
  for (let step = 0; step < 400_000; step++) {
    // Calm and busy traffic take turns.
    if (Math.floor(step / 80_000) % 2) traffic.hits += 100;
    const key = keyOf(Math.floor(30_000 * random()));
    const slot = index.find(key);
    if (slot !== (model.get(key) ?? 0)) wrong++;
    if (slot === 0) model.set(key, index.add(key));
    else if (model.delete(key)) index.remove(slot, step % 2 === 0);
  }
  expect(wrong).toBe(0);
});
