import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { expect, inject, onTestFinished, test } from 'vitest';
import { PACKAGES, PERFORMANCE_PAGE, referenceOf, type PackageName } from './catalogue';
import { eventually, open, page, press } from './testing/site';

const NAMES = Object.keys(PACKAGES) as PackageName[];

test.each([
  PERFORMANCE_PAGE,
  'reference/index.html',
  ...NAMES.map((name) => referenceOf(name).manual),
])('%s fits a phone, and leads back', async (path) => {
  await open('absent', 'body', { viewport: { width: 390, height: 800 } });
  await page.goto(inject('site') + path);
  expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth')).toBe(0);
  await page.getByRole('link', { name: 'Back to the playground' }).click();
  await eventually('footer').toContain('running in this tab');
});

test('"Benchmarks" goes to the top of the rows', async () => {
  await open('heap', 'body', { viewport: { width: 390, height: 600 } });
  await press(/^Benchmarks/);
  const { y } = (await page.locator('#speed-title').boundingBox())!;
  expect(Math.abs(y)).toBeLessThan(40);
});

test(
  'the development server shows progress while it writes the manuals',
  { timeout: 240_000 },
  async () => {
    const cacheDir = mkdtempSync(join(tmpdir(), 'ordkit-start-'));
    const root = fileURLToPath(new URL('..', import.meta.url));
    const server = await createServer({ root, cacheDir, logLevel: 'error', server: { port: 0 } });
    onTestFinished(async () => {
      await server.close();
      rmSync(cacheDir, { recursive: true });
    });
    await server.listen();
    await open('absent');
    await page.goto(server.resolvedUrls!.local[0] + referenceOf('graph').api);
    await eventually('h1').toBe('Writing the manuals…');
    await page.locator('#classes').waitFor({ timeout: 200_000 });
  },
);
