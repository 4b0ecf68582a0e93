import { join } from 'node:path';
import type { Plugin, ViteUserConfig } from 'vitest/config';
import { PACKAGES } from './workspace.js';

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
      throw new Error(`A test of the built files loads ${file}. Use only the public API.`);
    }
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
