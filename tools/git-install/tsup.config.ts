import { defineConfig } from 'tsup';
import { buildOf } from '../build-options.js';
import { ENTRY_POINTS } from '../workspace.js';

// The root package has no dependencies, so what the packages import of each other is bundled.
export default defineConfig(
  buildOf(Object.fromEntries(ENTRY_POINTS.map(({ path, source }) => [path, source]))),
);
