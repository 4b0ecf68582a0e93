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

/** The settings of a browser that a test may choose. */
export type Screen = Pick<BrowserContextOptions, 'viewport' | 'colorScheme' | 'reducedMotion'>;

export let page: Page;
/** The part of the page that the helpers below work in. */
export let part: Locator;
let browser: Browser;
/** The tests of a file share one tab, because a new one costs a process and a cold start. */
let sharedTab: Page | undefined;
let problems: string[] = [];
let visits = 0;
/** The address, without its route, of the app that `browse` loaded. */
let browsed: string | undefined;

beforeAll(async () => {
  browser = await chromium.launch(chromiumOptions());
});

afterAll(() => browser?.close());

afterEach(async ({ task }) => {
  const injected = await page.locator('main img').count();
  if (task.result?.state === 'fail') sharedTab = undefined;
  if (page !== sharedTab) await page.context().close();
  const found = problems;
  problems = [];
  expect({ problems: found, injected }).toEqual({ problems: [], injected: 0 });
});

async function newTab(): Promise<Page> {
  const context = await browser.newContext();
  // A busy machine is slow, not wrong.
  context.setDefaultTimeout(90_000);
  context.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  context.on('weberror', (error) => problems.push(error.error().message));
  // Each visit has an address of its own, and starts without the work of the one before.
  await context.addInitScript(() => {
    if (!location.search.startsWith('?visit=') || sessionStorage.visit === location.search) return;
    sessionStorage.clear();
    sessionStorage.visit = location.search;
  });
  return context.newPage();
}

async function setScreen(screen: Screen): Promise<void> {
  const { viewport, colorScheme = 'light', reducedMotion = 'reduce' } = screen;
  await page.setViewportSize(viewport ?? { width: 1280, height: 720 });
  await page.emulateMedia({ colorScheme, reducedMotion });
}

async function visit(route: string, within: string, screen: Screen): Promise<void> {
  await setScreen(screen);
  await page.goto(`${inject('site')}?visit=${++visits}#/${route}`);
  await page.locator('h1').waitFor();
  part = page.locator(within);
}

/** Loads a page of the playground afresh. */
export async function open(route: string, within = 'body', screen: Screen = {}) {
  page = sharedTab ??= await newTab();
  await visit(route, within, screen);
}

/** Goes to a page without loading the app again, so the work of an earlier `browse` is still there. */
export async function browse(route: string, within = 'body', screen: Screen = {}) {
  const appOf = (tab?: Page) => tab?.url().split('#')[0];
  if (!sharedTab || appOf(sharedTab) !== browsed) {
    await open(route, within, screen);
    browsed = appOf(page);
    return;
  }
  page = sharedTab;
  await setScreen(screen);
  await page.evaluate(async (hash) => {
    if (location.hash === hash) return;
    location.hash = hash;
    // The app listens first, and has drawn the page before this listener is called.
    await new Promise((shown) => addEventListener('hashchange', shown, { once: true }));
  }, `#/${route}`);
  part = page.locator(within);
}

/** As `open`, with a clock that stands still. That cannot be undone, so it takes a tab of its own. */
export async function openWithClock(route: string, within = 'body', screen: Screen = {}) {
  page = await newTab();
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await visit(route, within, screen);
}

/** Loads any other address. */
export async function openAddress(address: string, screen: Screen = {}) {
  page = sharedTab ??= await newTab();
  await setScreen(screen);
  await page.goto(address);
  part = page.locator('body');
}

/** Follows a link to a manual, and then the manual's link back, which closes its tab. */
export async function readManual(link: string) {
  const [manual] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('link', { name: link }).click(),
  ]);
  const back = manual.getByRole('link', { name: 'Back to the playground' });
  await back.waitFor();
  const closed = manual.waitForEvent('close');
  // Playwright may report that the tab closed during the click.
  await back.click().catch(() => {});
  await closed;
}

export const button = (name: string | RegExp) => part.getByRole('button', { name, exact: true });
export const choose = (name: string) => part.getByRole('radio', { name, exact: true }).click();
export const fill = (label: string, text: string) =>
  part.getByLabel(label, { exact: true }).fill(text);
export const texts = (selector: string) => part.locator(selector).allTextContents();
export const eventually = (selector: string) =>
  expect.poll(async () => (await texts(selector)).join('|'), { timeout: 60_000, interval: 20 });
export const caption = () => eventually('.stage-caption p');
export const upload = (content: Buffer | string) =>
  part
    .locator('[type=file]')
    .setInputFiles({ name: 'mine', mimeType: 'text/plain', buffer: Buffer.from(content) });

export async function press(...names: (string | RegExp)[]) {
  for (const name of names) await button(name).first().press('Enter');
}

/** Waits until the whole height of an element is on the screen. */
export function isInView(selector: string) {
  const overhang = () =>
    part
      .locator(selector)
      .first()
      .evaluate((element) => {
        const { top, bottom } = element.getBoundingClientRect();
        return Math.max(-top, bottom - innerHeight);
      });
  return expect.poll(overhang, { timeout: 20_000 }).toBeLessThan(1);
}
