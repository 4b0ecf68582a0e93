import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'vite';
import { describe, expect, inject, test } from 'vitest';
import webpack from 'webpack';
import { run } from '../run.js';
import { ENTRY_POINTS } from '../workspace.js';

const project = inject('fullProject');

/** Each package gets one misspelt option, and then options that must throw in any build. */
const APPLICATION = `
import { createTaskQueue } from '@ordkit/bucket-queue';
import { Graph } from '@ordkit/graph';
import { Heap } from '@ordkit/heap';
import { Deque } from '@ordkit/linked-list';
import { LRUCache } from '@ordkit/lru-cache';
import { PriorityQueue } from '@ordkit/priority-queue';
import { Leaderboard } from '@ordkit/rank-tracker';

const warnings = [];
const errors = [];
console.warn = (message) => warnings.push(message);
for (const [create, misspelt, invalid] of [
  [(options) => createTaskQueue(options), { concurrency: 1, intervalCap: 1 }, { concurrency: 0 }],
  [(options) => new Graph(options), { undirected: true }, { directed: 1 }],
  [(options) => new Heap(options), { compare: () => 0 }, { initial: [{ due: NaN }] }],
  [(options) => new Deque([], options), { maxlen: 1 }, { window: 0 }],
  [(options) => new LRUCache(options), { capacity: 1, TTL: 1 }, { capacity: -1 }],
  [(options) => new PriorityQueue(options), { priorty: () => 0 }, { priority: 1 }],
  [(options) => new Leaderboard(options), { oder: 'ascending' }, { order: 'up' }],
]) {
  create(misspelt);
  for (const options of [invalid, []]) {
    try {
      create(options);
    } catch (error) {
      errors.push(error.message);
    }
  }
}
console.log(JSON.stringify({ warnings, errors }));
`;

const WARNING_CODE = /Did you mean|compareFn|maxlen|intervalCap|relativeAccuracy|forceRefresh/;

function writeEntry(code) {
  const folder = mkdtempSync(join(project, 'app-'));
  const entry = join(folder, 'main.mjs');
  writeFileSync(entry, code);
  return { folder, entry };
}

async function outputOf(file, ...flags) {
  return JSON.parse((await run(process.execPath, [...flags, file])).stdout);
}

/** Each returns the path of the bundle, and keeps its bundler's own export conditions. */
const BUNDLERS = {
  async Vite(code, mode) {
    const { folder, entry } = writeEntry(code);
    // Vite takes the condition from NODE_ENV, which `vite build` sets and Vitest has changed.
    const before = process.env.NODE_ENV;
    process.env.NODE_ENV = mode;
    try {
      await build({
        root: folder,
        mode,
        configFile: false,
        logLevel: 'silent',
        build: { rolldownOptions: { input: entry, output: { entryFileNames: 'bundle.mjs' } } },
      });
    } finally {
      process.env.NODE_ENV = before;
    }
    return join(folder, 'dist/bundle.mjs');
  },
  async webpack(code, mode) {
    const { folder, entry } = writeEntry(code);
    const output = { path: folder, filename: 'bundle.cjs' };
    const stats = await promisify(webpack)({ context: folder, mode, entry, output });
    expect(stats.toJson('errors-only').errors).toEqual([]);
    return join(folder, 'bundle.cjs');
  },
};

const onNode = await outputOf(writeEntry(APPLICATION).entry);

test('plain Node warns in every package', () => {
  expect(onNode.warnings).toHaveLength(7);
  expect(onNode.errors).toHaveLength(14);
});

test('Node with the production condition is silent, and throws the same errors', async () => {
  const output = await outputOf(writeEntry(APPLICATION).entry, '--conditions=production');
  expect(output).toEqual({ warnings: [], errors: onNode.errors });
});

describe.each(Object.entries(BUNDLERS))('%s', (_name, bundle) => {
  test('warns in development', async () => {
    expect(await outputOf(await bundle(APPLICATION, 'development'))).toEqual(onNode);
  });

  test('is silent in production, and throws the same errors', async () => {
    const output = await outputOf(await bundle(APPLICATION, 'production'));
    expect(output).toEqual({ warnings: [], errors: onNode.errors });
  });

  test('leaves the warnings and their lists of names out of every entry point', async () => {
    const everything = ENTRY_POINTS.map(
      ({ specifier }, at) => `import * as all${at} from '${specifier}'; console.log(all${at});`,
    ).join('\n');
    const textIn = async (mode) => readFileSync(await bundle(everything, mode), 'utf8');
    expect(await textIn('development')).toMatch(WARNING_CODE);
    expect(WARNING_CODE.exec(await textIn('production'))?.[0]).toBeUndefined();
  });

  test.each([
    ['Heap', 'heap', /must be distinct|SlotHeap|MinHeap/],
    ['Deque', 'linked-list', /DoublyLinkedList|IndexList/],
    ['PriorityQueue', 'priority-queue', /KeyedPriorityQueue|SlotHeap|create Heap/],
    ['createTaskQueue', 'bucket-queue', /BucketQueue/],
    ['LRUCache', 'lru-cache', /AdaptiveCache|memoize/],
    ['Graph', 'graph', /prepare routes|flowchart/],
    ['SortedList', 'rank-tracker', /Leaderboard|QuantileSketch/],
  ])('bundles %s without the rest of its package', async (name, from, others) => {
    const code = `import { ${name} } from '@ordkit/${from}'; console.log(${name});`;
    const text = readFileSync(await bundle(code, 'production'), 'utf8');
    expect(text).toContain('Cannot ');
    expect(others.exec(text)?.[0]).toBeUndefined();
  });
});

test.each(ENTRY_POINTS)('$specifier has the same exports in production', async ({ specifier }) => {
  const { entry } = writeEntry(`
    import { createRequire } from 'node:module';
    const builds = [await import('${specifier}'), createRequire(import.meta.url)('${specifier}')];
    console.log(JSON.stringify(builds.map((exported) => Object.keys(exported).sort())));
  `);
  expect(await outputOf(entry, '--conditions=production')).toEqual(await outputOf(entry));
});
