import type { Options } from 'tsup';
import { ROOT } from './workspace.js';

const SHARED = {
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // Bundling turns each top-level `const` into a `var`, which neither a user's bundler nor the
  // engine treats as a constant. This pass inlines them, and keeps the names and the layout.
  // Without it a road query takes about twice as long.
  minify: 'terser',
  terserOptions: {
    // Not `unused`, which also rewrites the CommonJS helpers that type checkers look for.
    compress: { defaults: false, evaluate: true, reduce_vars: true, passes: 2 },
    mangle: false,
    format: { beautify: true, indent_level: 2, comments: true, preserve_annotations: true },
  },
  silent: true,
} satisfies Options;

/** How all shipped code is built: the seven packages, and the root package of a git install. */
export function buildOf(entry: Record<string, string>): Options {
  // Left alone, tsup resolves the `paths` of tsconfig.base.json from the package's folder.
  return { ...SHARED, entry, dts: { compilerOptions: { baseUrl: ROOT } }, clean: true };
}
