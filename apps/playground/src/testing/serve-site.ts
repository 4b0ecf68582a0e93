import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    site: string;
    siteFolder: string;
  }
}

/** Builds and serves the site once, for all of the browser's test files. */
export default async function serveSite(project: TestProject) {
  const outDir = mkdtempSync(join(tmpdir(), 'ordkit-site-'));
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const config = { root, logLevel: 'error' as const, build: { outDir } };
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  await build(config);
  process.env.NODE_ENV = NODE_ENV;
  // Serving below a sub-path shows that the build assumes nothing about its address.
  const server = await preview({
    ...config,
    base: '/some/folder/',
    appType: 'mpa',
    preview: { port: 0, headers: { 'Cache-Control': 'max-age=3600' } },
  });
  project.provide('site', server.resolvedUrls!.local[0]);
  project.provide('siteFolder', outDir);
  return async () => {
    await server.close();
    rmSync(outDir, { recursive: true });
  };
}
