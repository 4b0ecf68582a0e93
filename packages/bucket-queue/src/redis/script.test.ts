import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { SYNC } from './script.js';

test("the digest is that of the script's source", () => {
  expect(SYNC.sha1).toBe(createHash('sha1').update(SYNC.source).digest('hex'));
});
