import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { edgesOf, fixture, pairsOf } from '../../testing/graphs';
import { readGraph } from './read-graph';

const npmLock = (packages: object, lockfileVersion = 3) =>
  JSON.stringify({ lockfileVersion, packages });

test.each(['npm-11', 'pnpm-7', 'pnpm-8', 'pnpm-10', 'yarn-1', 'yarn-4'])(
  'the lockfile of %s gives the edges that it lists itself',
  (manager) => {
    const { graph, notes } = readGraph(fixture(`installs/${manager}/lockfile.txt`).toString());
    // A listing names a package without its folder or its peers.
    const release = (name: string) => name.replace(/(?<=\d)( ?\(|_).*/, '');
    const edges = pairsOf(graph).map(([need, user]) => `${release(user)} needs ${release(need)}`);
    const listed = fixture(`installs/${manager}/listing.txt`).toString().trim().split('\n');
    expect(new Set(edges)).toEqual(new Set(listed));
    expect(notes.join(' ')).not.toContain('Left out');
  },
);

test("reads this project's own lockfile", () => {
  const text = readFileSync(new URL('../../../../../pnpm-lock.yaml', import.meta.url), 'utf8');
  expect(edgesOf(text)).toContain('./packages/heap>./packages/priority-queue');
  expect(readGraph(text).notes.join(' ')).not.toContain('Left out');
});

test.each([2, 3])('resolves a version %i lockfile as Node does', (version) => {
  const packages = {
    '': { devDependencies: { app: '*' } },
    'node_modules/app': { link: true, resolved: 'apps/app' },
    'apps/app': { dependencies: { x: '2', '@s/y': '1' }, peerDependencies: { absent: '1' } },
    'apps/app/node_modules/x': { version: '2.0.0' },
    'node_modules/x': { version: '1.0.0' },
    'node_modules/@s/y': { optionalDependencies: { x: '1' } },
  };
  const text = npmLock(packages, version);
  expect(edgesOf(text)).toEqual([
    './apps/app>(root)',
    '@s/y>./apps/app',
    'x@1.0.0>@s/y',
    'x@2.0.0 (in ./apps/app)>./apps/app',
  ]);
  expect(readGraph(text).notes.at(-1)).toContain('1 dependency with no entry');
});

test('the root needs its workspaces, and no other linked folder', () => {
  const text = npmLock({
    '': { workspaces: ['./apps/*', '!apps/old'] },
    'node_modules/@s/app': { link: true, resolved: 'apps/app' },
    'node_modules/old': { link: true, resolved: 'apps/old' },
    'node_modules/lib': { link: true, resolved: 'vendor/lib' },
    'apps/app': {},
    'apps/old': {},
    'vendor/lib': {},
  });
  expect(edgesOf(text)).toEqual(['./apps/app>(root)']);
});

test("a folder outside the project does not find the project's packages", () => {
  const text = npmLock({
    '': { dependencies: { ext: 'file:../ext', ms: '2' } },
    'node_modules/ext': { link: true, resolved: '../ext' },
    'node_modules/ms': { version: '2.0.0' },
    '../ext': { dependencies: { ms: '1' } },
  });
  expect(edgesOf(text)).toEqual(['../ext>(root)', 'ms@2.0.0>(root)']);
});

test('an alias goes by its real name', () => {
  const flat = npmLock({ 'node_modules/old': { name: 'ms', version: '2.1.1' } });
  const nested =
    '{ "lockfileVersion": 1, "dependencies": { "old": { "version": "npm:ms@2.1.1" } } }';
  expect(readGraph(flat).graph.names).toContain('ms@2.1.1 (as old)');
  expect(readGraph(nested).graph.names).toContain('ms@2.1.1 (as old)');
});

test('resolves a version 1 lockfile, and says what it lacks', () => {
  const dependencies = {
    a: { requires: { b: '2' }, dependencies: { b: { requires: { a: '1' } } } },
    b: {},
  };
  const text = JSON.stringify({ lockfileVersion: 1, dependencies });
  expect(edgesOf(text)).toEqual(['a>(root)', 'a>b (in a)', 'b (in a)>a', 'b>(root)']);
  expect(readGraph(text).notes.at(-1)).toContain('peers have no edges');
});

test("of pnpm's two documents, the last is the project's", () => {
  const lock = (name: string) =>
    `---\nlockfileVersion: '9.0'\nimporters:\n  .:\n    dependencies:\n      ${name}:\n        version: 1.10\nsnapshots:\n  ${name}@1.10: {}\n`;
  expect(edgesOf(lock('plugin') + lock('a'))).toEqual(['a@1.10>(root)']);
});

test('a link to what a pnpm workspace publishes leads to that workspace', () => {
  const importers =
    '  a:\n    dependencies:\n      b: link:../b/dist\n  b:\n    publishDirectory: dist';
  expect(edgesOf(`lockfileVersion: 5.4\nimporters:\n${importers}`)).toEqual(['./b>./a']);
});

test('a long lockfile of Yarn classic is read whole', () => {
  const entry = (_: unknown, n: number) =>
    `p${n}@^1:\n  version "1.0.0"\n  dependencies:\n    p0 "^1"\n`;
  const text = Array.from({ length: 10_000 }, entry).join('\n');
  expect(readGraph(text).graph.needs.flat()).toHaveLength(10_000);
});

test('a range that Berry overrides leads to the only locked version', () => {
  const text = `__metadata:\n  version: 8\n"a@npm:1":\n  version: 1.0.0\n  resolution: "a@npm:1.0.0"\n  dependencies:\n    b: "npm:^1"\n"b@npm:2":\n  version: 2.0.0\n  resolution: "b@npm:2.0.0"\n`;
  expect(edgesOf(text)).toEqual(['b@2.0.0>a@1.0.0']);
  expect(readGraph(text).notes.join(' ')).toContain('1 overridden range');
});

test.each([
  ['{ "lockfileVersion": 4 }', 'lockfile version "4"'],
  ['{ "lockfileVersion": 3, "packages": {\n"x": null } }', '"x" must be an object'],
  ["lockfileVersion: '12.0'", 'version is none of'],
  ["lockfileVersion: '9.0'\npackages:\n  a@1: {}", 'cut short'],
  ["lockfileVersion: '9.0'\nimporters:\n  a: [\nb: 1", /^line \d: the YAML is not valid/],
  ["lockfileVersion: '9.0'\n<<<<<<< HEAD\n", 'line 2: the file has an unresolved merge conflict'],
  ['# yarn lockfile v1\na@1:\n  version "1"\n   }{', 'line 4: the lockfile is not valid'],
])('refuses %j', (text, message) => {
  expect(() => readGraph(text)).toThrow(message);
});

test('spaces at the ends of lines change nothing in a Yarn classic lockfile', () => {
  const text = fixture('installs/yarn-1/lockfile.txt').toString();
  expect(edgesOf(text.replaceAll('\n', '  \n'))).toEqual(edgesOf(text));
});
