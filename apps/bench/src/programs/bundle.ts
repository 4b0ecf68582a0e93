import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { APP_FOLDER } from '../folders.js';

/** A published program, and the dependency that ordkit stands in for. */
export interface Swap {
  program: string;
  dependency: string;
  /** The file in `adapters` that gives ordkit the dependency's names. */
  adapter: string;
  /** The program expects `require` to return the adapter's default export itself. */
  requiresDefault?: boolean;
}

/** Throws unless a bundle's files hold the one queue, cache or graph that they should. */
export function checkContents(
  { program, dependency }: Swap,
  isOurs: boolean,
  files: string[],
): void {
  const hasDependency = files.some((file) => file.includes(`node_modules/${dependency}/`));
  const ours = files.filter((file) => /(^|\/)packages\/[^/]+\/(dist|src)\//.test(file));
  const refuse = (fault: string): never => {
    throw new Error(`The bundle of ${program} on ${isOurs ? 'ordkit' : dependency} ${fault}`);
  };
  if (hasDependency === isOurs) refuse(`${isOurs ? 'holds' : 'lacks'} ${dependency}`);
  if (ours.length > 0 !== isOurs) refuse(`${isOurs ? 'lacks' : 'holds'} ordkit`);
  if (ours.some((file) => file.includes('/src/'))) refuse('holds sources in place of the build');
}

/** Bundles a program, with its own dependency or with ordkit, and gives its exports. */
export async function loadProgram<Exports>(swap: Swap, isOurs: boolean): Promise<Exports> {
  const { build, stop } = await import('esbuild');
  const folder = mkdtempSync(join(tmpdir(), 'ordkit-bench-'));
  const outfile = join(folder, 'program.cjs');
  const adapter = join(APP_FOLDER, `src/programs/adapters/${swap.adapter}.ts`);
  const unwrapped = join(folder, 'adapter.cjs');
  try {
    writeFileSync(unwrapped, `module.exports = require(${JSON.stringify(adapter)}).default;`);
    const { metafile } = await build({
      absWorkingDir: APP_FOLDER,
      entryPoints: [swap.program],
      alias: isOurs ? { [swap.dependency]: swap.requiresDefault ? unwrapped : adapter } : {},
      // The workspace's `paths` would lead to ordkit's sources.
      tsconfigRaw: {},
      // Both bundles keep the strict mode that their modules had.
      banner: { js: '"use strict";' },
      bundle: true,
      platform: 'node',
      format: 'cjs',
      metafile: true,
      outfile,
    });
    checkContents(swap, isOurs, Object.keys(metafile.inputs));
    return createRequire(import.meta.url)(outfile);
  } finally {
    await stop();
    rmSync(folder, { recursive: true });
  }
}
