import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const BUILT = new URL('../../dist/index.js', import.meta.url);

test.each([
  ['numbers', 'start: 0, goal: -1, neighbors: (at, visit) => visit(at + 1)'],
  [
    'arrays',
    `start: [0, 0], isGoal: () => false, key: (cell) => cell.join(),
    neighbors([x, y], visit) { visit([x + 1, y]); visit([x, y + 1]); }`,
  ],
])('an endless search over %s reaches the default limit within 512 MB', (_name, options) => {
  const program = `import { findPath } from '${BUILT}';
    try { findPath({ ${options} }); } catch ({ name }) { console.log(name); }`;
  const flags = ['--max-old-space-size=512', '--input-type=module', '--eval', program];
  const { stdout } = spawnSync(process.execPath, flags, { encoding: 'utf8' });
  expect(stdout.trim()).toBe('SearchLimitError');
});
