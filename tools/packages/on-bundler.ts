import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { run } from '../run.js';
import type {} from './setup.js';

/** Bundles `entry` for production into `folder`, and returns the path of the bundle. */
type Bundler = (entry: string, folder: string) => Promise<string>;

/** For each package: an export, arguments with a misspelt option, and text that only other exports have. */
const IMPORTS: [name: string, from: string, misspelt: string, others: RegExp][] = [
  ['Heap', 'heap', '{ compare: 1 }', /must be distinct|SlotHeap|MinHeap/],
  ['Deque', 'linked-list', '[], { maxlen: 1 }', /DoublyLinkedList|IndexList/],
  ['PriorityQueue', 'priority-queue', '{ priorty: 1 }', /KeyedPriorityQueue|SlotHeap|create Heap/],
  [
    'createTaskQueue',
    'bucket-queue',
    '{ concurrency: 1, intervalCap: 1 }',
    /BucketQueue|LevelQueue/,
  ],
  ['LRUCache', 'lru-cache', '{ capacity: 9, maxAge: 1000 }', /AdaptiveCache|memoize/],
  ['LRUMap', 'lru-cache', '{ capacity: 9, ttl: 1000 }', /AdaptiveCache|staleIfError/],
  ['Graph', 'graph', '{ undirected: true }', /prepare routes|flowchart/],
  ['SortedList', 'rank-tracker', '{ cmp: 1 }', /Leaderboard|QuantileSketch/],
];

/** Declares the tests of a production bundle. */
export function testBundler(bundle: Bundler): void {
  test.each(IMPORTS)(
    '%s comes without the rest of its package, and refuses a misspelt option',
    async (name, from, misspelt, others) => {
      const folder = mkdtempSync(join(inject('fullProject'), 'app-'));
      const entry = join(folder, 'main.mjs');
      writeFileSync(
        entry,
        `import { ${name} } from '@ordkit/${from}';
        try { new ${name}(${misspelt}); } catch (error) { console.log(String(error)); }`,
      );
      const file = await bundle(entry, folder);
      expect(others.exec(readFileSync(file, 'utf8'))?.[0]).toBeUndefined();
      const { stdout } = await run(process.execPath, [file]);
      expect(stdout).toMatch(/^TypeError: Cannot create .*: options may only have \w+/);
    },
  );
}
