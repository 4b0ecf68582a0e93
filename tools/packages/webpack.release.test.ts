import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import webpack from 'webpack';
import { testBundler } from './on-bundler.js';

testBundler(async (entry, folder) => {
  const output = { path: folder, filename: 'bundle.cjs' };
  const stats = await promisify(webpack)({ context: folder, mode: 'production', entry, output });
  expect(stats.toJson('errors-only').errors).toEqual([]);
  return join(folder, 'bundle.cjs');
});
