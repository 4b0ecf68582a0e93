import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { runExample } from '../examples/run-example.js';
import { PACKAGES } from '../workspace.js';

const folder = inject('fullProject');

// The bundler turns a class that mentions itself into `class _Name`. A function beside the class
// may mention it instead.
test.each(PACKAGES)('no class of $name is renamed by the build', ({ name }) => {
  const dist = join(folder, 'node_modules', name, 'dist');
  const files = readdirSync(dist).filter((file) => /\.c?js$/.test(file));
  expect(files).toContain('index.cjs');
  const renamed = files.flatMap(
    (file) => readFileSync(join(dist, file), 'utf8').match(/\bclass _\w+|\w+\d = class\b/g) ?? [],
  );
  expect(renamed).toEqual([]);
});

test('traces and console.log show the names of the classes', () => {
  const code = `
    import { inspect } from 'node:util';
    import { Heap } from '@ordkit/heap';
    import { PriorityQueue } from '@ordkit/priority-queue';

    const error = await (async () => new PriorityQueue().dequeue())().catch((thrown) => thrown);
    error.stack.includes('at PriorityQueue.dequeue'); // => true
    inspect(error).startsWith('EmptyStructureError: '); // => true
    inspect(Heap); // => '[class Heap extends Collection]'`;
  return runExample({ page: 'names', line: 1, code }, { folder });
});
