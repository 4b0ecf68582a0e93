import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig, mergeConfig } from 'vitest/config';
import { AT_FULL_SPEED } from './tools/built-files.js';
import tsconfig from './tsconfig.base.json' with { type: 'json' };

/** Suites that need time, data or a server. `--mode data` runs the `*.data.test.ts` files. */
const SUITES = ['slow', 'release', 'data', 'redis', 'browser', 'docs', 'packages'];

/** Suites that spend their time in the packages' hot loops. */
const HEAVY_SUITES = ['slow', 'release', 'data'];

/** What a suite prepares once for all of its files. */
const SETUPS: Record<string, string> = {
  packages: 'tools/packages/setup.ts',
  release: 'tools/packages/setup.ts',
  browser: 'apps/playground/src/testing/serve-site.ts',
};

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// Tests import other packages' sources, as tsc does, so that they need no build.
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace('*', '(.*)')}$`),
  replacement: fromRoot(path).replace('*', () => '$1'),
}));

export default defineConfig(({ mode }) => {
  const isSuite = SUITES.includes(mode);
  const otherSuites = SUITES.filter((suite) => suite !== mode);
  // The routes of the largest maze take minutes even on a quiet machine.
  const timeout = mode === 'release' ? 1_200_000 : isSuite ? 600_000 : 60_000;
  const config = {
    resolve: { alias },
    test: {
      include: [isSuite ? `**/*.${mode}.test.ts` : '**/*.test.ts'],
      exclude: [...configDefaults.exclude, ...otherSuites.map((suite) => `**/*.${suite}.test.ts`)],
      setupFiles: [fromRoot('testing/setup.ts')],
      globalSetup: mode in SETUPS ? [fromRoot(SETUPS[mode])] : [],
      execArgv: [
        '--expose-gc',
        // A compiler running in the background keeps dead objects alive, which upsets memory tests.
        '--no-concurrent-recompilation',
        '--max-old-space-size=6144',
        // Property tests make much short-lived garbage, and run faster with fewer collections.
        '--max-semi-space-size=64',
      ],
      // These suites are long, and their main process only waits.
      maxWorkers: HEAVY_SUITES.includes(mode) || mode === 'packages' ? 2 : undefined,
      testTimeout: timeout,
      hookTimeout: timeout,
    },
  };
  return HEAVY_SUITES.includes(mode) ? mergeConfig(config, AT_FULL_SPEED) : config;
});
