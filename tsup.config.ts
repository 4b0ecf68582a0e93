import { defineConfig } from 'tsup';
import { buildOf } from './tools/build-options.js';
import { readPackage } from './tools/workspace.js';

// Shared by all seven packages. It runs in the package's folder and builds what `exports` lists.
const { entryPoints } = readPackage(process.cwd());

export default defineConfig(
  buildOf(Object.fromEntries(entryPoints.map(({ output, source }) => [output, source]))),
);
