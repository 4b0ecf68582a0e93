import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { expect, inject, onTestFinished, test } from 'vitest';
import { reference } from '../reference-plugin';
import {
  PACKAGES,
  REFERENCE_FOLDER,
  PERFORMANCE_PAGE,
  referenceOf,
  type PackageName,
} from './catalogue';
import { eventually, isInView, open, openAddress, page, press } from './testing/site';

const NAMES = Object.keys(PACKAGES) as PackageName[];

test.each([
  PERFORMANCE_PAGE,
  'reference/documents/docs_design.html',
  'reference/index.html',
  ...NAMES.map((name) => referenceOf(name).manual),
])('%s fits a phone, and leads back', async (path) => {
  await openAddress(inject('site') + path, { viewport: { width: 390, height: 800 } });
  expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth')).toBe(0);
  expect(await page.locator('h1:visible').count()).toBe(1);
  await page.evaluate('scrollTo(0, 3000)');
  await isInView('.back-to-playground');
  await page.getByRole('link', { name: 'Back to the playground' }).click();
  await eventually('footer').toContain('running in this tab');
});

test('"Benchmarks" goes to the top of the rows', async () => {
  await open('heap', 'body', { viewport: { width: 390, height: 600 } });
  await press(/^Benchmarks/);
  const { y } = (await page.locator('#speed-title').boundingBox())!;
  expect(Math.abs(y)).toBeLessThan(40);
});

test('the development server shows progress while it writes the manuals', async () => {
  const root = mkdtempSync(join(tmpdir(), 'ordkit-start-'));
  let finishWriting: () => void;
  const finished = new Promise<void>((resolve) => (finishWriting = resolve));
  // The build of the site has run TypeDoc already, so this server gets a copy of its pages.
  const write = async (folder: string) => {
    await finished;
    cpSync(join(inject('siteFolder'), REFERENCE_FOLDER), folder, { recursive: true });
  };
  const server = await createServer({
    root,
    configFile: false,
    publicDir: fileURLToPath(new URL('../public', import.meta.url)),
    plugins: [reference(write)],
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  onTestFinished(async () => {
    await server.close();
    rmSync(root, { recursive: true });
  });
  await server.listen();
  await openAddress(server.resolvedUrls!.local[0] + referenceOf('graph').api);
  await eventually('h1').toBe('Writing the manuals…');
  finishWriting!();
  await page.locator('#classes').waitFor();
  await page.waitForLoadState('networkidle');
});
