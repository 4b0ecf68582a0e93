import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';
import { expect, inject, test } from 'vitest';

const folder = inject('fullProject');

async function minified(names: string, from: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from '${from}';`, resolveDir: folder },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  return outputFiles[0].text;
}

test.each([
  { names: 'Heap', from: '@ordkit/heap', budget: 3500 },
  { names: 'PriorityQueue', from: '@ordkit/priority-queue', budget: 6500 },
  { names: 'LRUCache', from: '@ordkit/lru-cache', budget: 10000 },
  { names: 'Graph, topologicalSort', from: '@ordkit/graph', budget: 6000 },
])('$names: at most $budget bytes, minified and gzipped', async ({ names, from, budget }) => {
  const size = gzipSync(await minified(names, from), { level: 9 }).length;
  process.stdout.write(`${names}: ${size} of ${budget} bytes\n`);
  expect(size).toBeLessThanOrEqual(budget);
});

test('Graph alone bundles nothing of prepareRoutes', async () => {
  const withRoutes = await minified('prepareRoutes', '@ordkit/graph');
  const alone = await minified('Graph', '@ordkit/graph');
  for (const telltale of ['prepare routes', 'coreStart', 'addShortcut', 'tryFind', 'isDue']) {
    expect(withRoutes).toContain(telltale);
    expect(alone).not.toContain(telltale);
  }
});

/** The text of every file that a statement makes a runtime load, with nothing shaken out. */
async function loadedBy(statement: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: statement, resolveDir: folder },
    bundle: true,
    treeShaking: false,
    ignoreAnnotations: true,
    write: false,
  });
  return outputFiles[0].text;
}

test.each([
  { main: '@ordkit/heap', extra: 'compat', telltale: /Heapster|resizeFactor/ },
  { main: '@ordkit/rank-tracker', extra: 'redis', telltale: /RedisLeaderboard/ },
])('$main does not load $extra', async ({ main, extra, telltale }) => {
  for (const load of [
    (name: string) => `import '${name}'`,
    (name: string) => `require('${name}')`,
  ]) {
    expect(await loadedBy(load(`${main}/${extra}`))).toMatch(telltale);
    expect(await loadedBy(load(main))).not.toMatch(telltale);
  }
});
