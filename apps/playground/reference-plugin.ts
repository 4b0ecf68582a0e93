import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import sirv from 'sirv';
import type { Plugin } from 'vite';
import { REFERENCE_FOLDER } from './src/catalogue.ts';

const WORKSPACE = fileURLToPath(new URL('../..', import.meta.url));
const STYLES = fileURLToPath(new URL('./reference/manual.css', import.meta.url));
const BACK_LINK = fileURLToPath(new URL('./reference/back-link.js', import.meta.url));
const WAITING_PAGE = new URL('./reference/waiting.html', import.meta.url);

async function writeReference(folder: string): Promise<void> {
  const manifest = createRequire(WORKSPACE).resolve('typedoc/package.json');
  const typedoc = join(dirname(manifest), 'bin/typedoc');
  const additions = ['--customCss', STYLES, '--customJs', BACK_LINK];
  await promisify(execFile)(
    process.execPath,
    [typedoc, '--out', folder, '--skipErrorChecking', ...additions],
    {
      cwd: WORKSPACE,
    },
  );
}

/**
 * Adds the manuals and the API reference to the site, so that its links need no other host.
 * `write` puts them into a folder.
 */
export function reference(write = writeReference): Plugin {
  return {
    name: 'reference',
    async writeBundle({ dir }) {
      await write(join(dir!, REFERENCE_FOLDER));
    },
    configureServer({ middlewares, config }) {
      const folder = join(config.cacheDir, REFERENCE_FOLDER);
      const serve = sirv(folder, { dev: true });
      // Writing them takes seconds, so that waits for the first visitor who asks.
      let written: Promise<void> | undefined;
      let isSettled = false;
      middlewares.use(`/${REFERENCE_FOLDER}`, (request, response, next) => {
        written ??= write(folder).finally(() => (isSettled = true));
        if (!isSettled && request.headers.accept?.includes('text/html')) {
          // The waiting page asks again, and that request reports a failure.
          written.catch(() => {});
          response.writeHead(200, { 'Content-Type': 'text/html', 'Cache-Control': 'no-store' });
          response.end(readFileSync(WAITING_PAGE));
          return;
        }
        written.then(() => serve(request, response, next), next);
      });
    },
  };
}
