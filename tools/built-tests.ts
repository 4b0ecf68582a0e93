import { join } from 'node:path';
import type { Plugin, ViteUserConfig } from 'vitest/config';
import { PACKAGES, ROOT } from './workspace.js';

/** The tests that reach past the public API. All the others must pass on the built files too. */
const TESTS_OF_INTERNALS = [
  'graph/src/run/resources/resource-line.test.ts',
  'graph/src/run/resources/wait-list.test.ts',
  'graph/src/storage/edge-log.test.ts',
  'graph/src/storage/store.test.ts',
  'heap/src/sift.test.ts',
  'lru-cache/src/keys/key-index.test.ts',
  'priority-queue/src/choose-store.test.ts',
  'priority-queue/src/store.test.ts',
  'priority-queue/src/stubbed-random.test.ts',
  'rank-tracker/src/redis/layout.test.ts',
  'rank-tracker/src/tree/counted-tree.test.ts',
];

/** Tests read thresholds from these, to choose sizes that cross them. */
const SOURCES_OF_THRESHOLDS = /rank-tracker\/src\/tree\//;

const BUILT_FILES = new Map(
  PACKAGES.flatMap(({ folder, entryPoints }) =>
    entryPoints.map(({ source, output }) => [source, join(folder, 'dist', `${output}.js`)]),
  ),
);

const IN_DIST = /\/packages\/[^/]+\/dist\//;

const useBuiltFiles: Plugin = {
  name: 'use-built-files',
  enforce: 'pre',
  async resolveId(specifier, importer) {
    const resolved = await this.resolve(specifier, importer, { skipSelf: true });
    return BUILT_FILES.get(resolved?.id ?? '') ?? resolved;
  },
  load(file) {
    const isSource = PACKAGES.some(({ folder }) => file.startsWith(join(folder, 'src')));
    const isForTests = /\.test\.ts$|\/testing\//.test(file) || SOURCES_OF_THRESHOLDS.test(file);
    if (isSource && !isForTests) {
      throw new Error(`A test of the built files loads ${file}. List it in tools/built-tests.ts.`);
    }
  },
};

/** Runs the packages' tests with each entry point's build in place of its source. */
export const BUILT_TESTS: ViteUserConfig = {
  plugins: [useBuiltFiles],
  test: {
    dir: join(ROOT, 'packages'),
    exclude: TESTS_OF_INTERNALS,
    // Some tests load a second copy of a package, which only works for files that Vitest runs itself.
    server: { deps: { inline: [IN_DIST] } },
  },
};

/**
 * Has Node itself load the built files. In a file that Vitest runs, each use of an import is a call
 * of a getter, which makes a hot loop several times slower than it is for a user.
 */
export const AT_FULL_SPEED: ViteUserConfig = {
  plugins: [useBuiltFiles],
  test: { server: { deps: { external: [IN_DIST] } } },
};
