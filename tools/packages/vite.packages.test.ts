import { join } from 'node:path';
import { build } from 'vite';
import { testBundler } from './on-bundler.js';

testBundler(async (entry, folder) => {
  await build({
    root: folder,
    mode: 'production',
    configFile: false,
    logLevel: 'silent',
    build: { rolldownOptions: { input: entry, output: { entryFileNames: 'bundle.mjs' } } },
  });
  return join(folder, 'dist/bundle.mjs');
});
