import { chromiumOptions } from '#testing/chromium';
import {
  chromium,
  type Browser,
  type BrowserContextOptions,
  type Locator,
  type Page,
} from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';

export const HOSTILE = '<img src=x onerror=alert(1)>"`\\';

export let page: Page;
/** The part of the page that the helpers below work in. */
export let part: Locator;
let browser: Browser;
let problems: string[];

beforeAll(async () => {
  browser = await chromium.launch(chromiumOptions());
});

afterAll(() => browser?.close());

afterEach(async () => {
  const injected = await page.locator('main img').count();
  await page.context().close();
  expect({ problems, injected }).toEqual({ problems: [], injected: 0 });
});

export async function open(route: string, within = 'body', options: BrowserContextOptions = {}) {
  page = await (await browser.newContext({ reducedMotion: 'reduce', ...options })).newPage();
  problems = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  await page.goto(`${inject('site')}#/${route}`);
  await page.locator('h1').waitFor();
  part = page.locator(within);
}

export const button = (name: string | RegExp) => part.getByRole('button', { name, exact: true });
export const choose = (name: string) => part.getByRole('radio', { name, exact: true }).click();
export const fill = (label: string, text: string) =>
  part.getByLabel(label, { exact: true }).fill(text);
export const texts = (selector: string) => part.locator(selector).allTextContents();
export const eventually = (selector: string) =>
  expect.poll(async () => (await texts(selector)).join('|'), { timeout: 20_000 });
export const caption = () => eventually('.stage-caption p');
export const upload = (content: Buffer | string) =>
  part
    .locator('[type=file]')
    .setInputFiles({ name: 'mine', mimeType: 'text/plain', buffer: Buffer.from(content) });

export async function press(...names: (string | RegExp)[]) {
  for (const name of names) await button(name).first().press('Enter');
}
