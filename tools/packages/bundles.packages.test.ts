import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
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

const SIZES = JSON.parse(
  readFileSync(new URL('../../apps/bench/results/sizes.json', import.meta.url), 'utf8'),
);

test('a size is published for each package', () => {
  expect(new Set(SIZES.map((row) => row.package)).size).toBe(7);
});

test.each(SIZES)('$names: at most $budget bytes, minified and gzipped', async (row) => {
  const size = gzipSync(await minified(row.names, `@ordkit/${row.package}`), { level: 9 }).length;
  process.stdout.write(`${row.names}: ${size} of ${row.budget} bytes\n`);
  expect(size).toBeLessThanOrEqual(row.budget);
  // Versions of zlib differ by a few bytes.
  expect(Math.abs(size / row.bytes - 1)).toBeLessThan(0.01);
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
  { main: '@ordkit/bucket-queue', extra: 'redis', telltale: /cmsgpack/ },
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
