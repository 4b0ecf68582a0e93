import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const BUILT = new URL('../dist/index.js', import.meta.url);

test.each([
  [
    'deleteWhere with one match among three million',
    `const cache = new LRUCache({ capacity: 3e6 });
    for (let key = 0; key < 3e6; key++) cache.put(key, key);
    console.log(cache.deleteWhere((value) => value === 7));`,
    '1',
  ],
  [
    'load of three million entries into a capacity of 100',
    `const entryAt = (_, key) => ({ key, value: key, expires: null, idleExpires: null });
    const cache = new LRUCache({ capacity: 100 });
    cache.load({ version: 1, time: null, entries: Array.from({ length: 3e6 }, entryAt) });
    console.log(cache.keys().at(-1));`,
    '99',
  ],
])('%s takes little extra memory', (_name, code, output) => {
  const program = `import { LRUCache } from '${BUILT}'; ${code}`;
  const flags = ['--max-old-space-size=320', '--input-type=module', '--eval', program];
  expect(spawnSync(process.execPath, flags, { encoding: 'utf8' }).stdout.trim()).toBe(output);
});
