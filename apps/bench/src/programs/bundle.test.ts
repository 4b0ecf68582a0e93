import { expect, test } from 'vitest';
import { checkContents } from './bundle.js';

const swap = { program: 'flatbush', dependency: 'flatqueue', adapter: 'flatqueue' };
const theirs = '../../node_modules/.pnpm/flatqueue@3.1.0/node_modules/flatqueue/index.js';
const built = '../../packages/priority-queue/dist/index.js';
const source = '../../packages/priority-queue/src/index.ts';

test('a bundle with the right dependency alone passes', () => {
  expect(() => checkContents(swap, true, [built])).not.toThrow();
  expect(() => checkContents(swap, false, [theirs])).not.toThrow();
});

test.each([
  [true, [built, theirs], 'on ordkit holds flatqueue'],
  [true, [], 'on ordkit lacks ordkit'],
  [true, [source], 'on ordkit holds sources'],
  [false, [built], 'on flatqueue lacks flatqueue'],
  [false, [built, theirs], 'on flatqueue holds ordkit'],
])('a wrong bundle fails: %#', (isOurs, files, message) => {
  expect(() => checkContents(swap, isOurs, files)).toThrow(message);
});
