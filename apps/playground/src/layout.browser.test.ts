import { expect, test } from 'vitest';
import { PACKAGES } from './catalogue';
import { browse, eventually, isInView, open, page } from './testing/site';

const LAPTOP = { viewport: { width: 1366, height: 768 } };

test.each(['', ...Object.keys(PACKAGES)])(
  'the caption of #/%s is in view on a laptop',
  async (route) => {
    await browse(route, 'body', LAPTOP);
    await page.locator('.stage .picture').first().waitFor();
    await isInView('.stage-caption');
  },
);

test('Back returns to where a page was left, and a link opens a page at its top', async () => {
  await open('', 'body', LAPTOP);
  const scrolled = () => expect.poll(() => page.evaluate('scrollY'), { timeout: 20_000 });
  const link = page.getByRole('link', { name: '@ordkit/heap' });
  await link.focus();
  const top = await page.evaluate('scrollY');
  expect(top).toBeGreaterThan(500);
  await link.press('Enter');
  await eventually('h1').toBe('@ordkit/heap');
  await scrolled().toBe(0);
  await page.goBack();
  await scrolled().toBe(top);
});
