import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Example } from '../examples/find-examples.js';
import { runExample } from '../examples/run-example.js';
import { firstExample } from '../packages/first-example.js';
import { run } from '../run.js';
import { createScratch } from '../scratch.js';
import { ENVIRONMENTS, RESOLUTIONS, typeErrors } from '../type-errors.js';
import { ENTRY_POINTS, PACKAGES, ROOT, type Package } from '../workspace.js';

const scratch = createScratch();
const folder = join(scratch.folder, 'project');
afterAll(scratch.remove);

beforeAll(async () => {
  // A repository of its own, so that uncommitted work is tested too.
  const repository = join(scratch.folder, 'ordkit.git');
  await run('git', ['init', '--bare', repository]);
  const git = ['--git-dir', repository, '--work-tree', ROOT];
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  const overrides = settings.flatMap((setting) => ['-c', setting]);
  await run('git', [...git, 'add', '--all'], { cwd: ROOT });
  await run('git', [...git, ...overrides, 'commit', '--message', 'Snapshot'], { cwd: ROOT });

  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  const address = `git+${pathToFileURL(repository).href}`;
  // The build's tools are resolved afresh. With `--prefer-offline`, a stale listing can lack a version.
  await run('npm', ['install', address], { cwd: folder });
});

function exampleOf(published: Package): Example {
  const example = firstExample(published);
  return { ...example, code: example.code.replaceAll("from '@ordkit/", "from 'ordkit/") };
}

test('brings no other package', () => {
  const installed = readdirSync(join(folder, 'node_modules'));
  expect(installed.filter((name) => !name.startsWith('.'))).toEqual(['ordkit']);
});

describe.each(['esm', 'cjs'] as const)('as %s', (format) => {
  test.each(PACKAGES)('runs the first example of $name', (published) =>
    runExample(exampleOf(published), { folder, format }),
  );

  test.each(ENTRY_POINTS)('ordkit/$path exports what $specifier does', async ({ path, source }) => {
    const names = Object.keys(await import(source)).sort();
    const load = format === 'esm' ? 'await import' : 'require';
    const code = `Object.keys(${load}('ordkit/${path}')).sort(); // => ${JSON.stringify(names)}`;
    await runExample({ page: path, line: 1, code }, { folder, format });
  });
});

test.each([
  ['node16', 'mts'],
  ['node16', 'cts'],
  ['bundler', 'ts'],
] as const)('has types under %s resolution in a .%s file', (resolution, ending) => {
  const texts = [
    ...PACKAGES.map((published) => exampleOf(published).code),
    ...ENTRY_POINTS.map(({ path }) => `export * from 'ordkit/${path}';`),
  ];
  const files = Object.fromEntries(texts.map((text, index) => [`use${index}.${ending}`, text]));
  expect(typeErrors(folder, files, { ...RESOLUTIONS[resolution], ...ENVIRONMENTS.node })).toBe('');
});
