import axe from 'axe-core';
import type { BrowserContextOptions } from 'playwright-core';
import { expect, test } from 'vitest';
import { PACKAGES } from './catalogue';
import { FIGURES } from './figures/published';
import { button, caption, choose, eventually, open, page, press, texts } from './testing/site';

const SETTINGS: [string, BrowserContextOptions][] = [
  ['a light desktop', {}],
  ['a dark phone', { colorScheme: 'dark', viewport: { width: 360, height: 740 } }],
];

for (const [setting, options] of SETTINGS) {
  test.each(['', ...Object.keys(PACKAGES), 'absent'])(
    `#/%s is accessible on ${setting}`,
    async (route) => {
      await open(route, 'body', options);
      await page.locator('progress').waitFor({ state: 'detached' });
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
      expect(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      ).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth')).toBe(0);
    },
  );
}

test('the farm plays by itself, pauses, and leads to the other pages', async () => {
  await open('', 'body', { reducedMotion: 'no-preference' });
  await caption().not.toBe((await texts('.stage-caption p'))[0]);
  await press('Pause');
  await button('Play').waitFor();
  await page.getByRole('link', { name: 'heap →' }).click();
  await eventually('h1').toBe('@ordkit/heap');
  await page.goBack();
  await eventually('.hero').toMatch(/ordkit is seven packages.*npm install @ordkit/);
});

test.each(['', 'graph'])('the whole graph of #/%s fits a phone', async (route) => {
  await open(route, 'body', { viewport: { width: 360, height: 740 } });
  const hidden = await page
    .locator('.stage .drawing')
    .evaluate((drawing) => drawing.scrollWidth - drawing.clientWidth);
  expect(hidden).toBe(0);
});

test('the farm steps, caches, rebuilds and fails on request', async () => {
  await open('');
  const [opening] = await texts('.stage-caption p');
  await press('Step');
  await caption().not.toBe(opening);
  await press('Back');
  await caption().toBe(opening);
  await choose('1');
  await caption().toContain('53 s. Finished: 15 built.');
  await press('Build again');
  await caption().toContain('3.75 s. Finished: 15 cached.');
  await press(/^e2e/);
  await caption().toContain('2 built, 13 cached.');
  await choose('failing');
  await press(/^server/);
  await caption().toContain('10 cached, 1 failed, 4 skipped.');
});

test.each(Object.keys(PACKAGES))(
  '#/%s has its published figures, and links that work',
  async (name) => {
    await open(name);
    const races = FIGURES.races.filter((race) => race.package === name);
    const shown = (await texts('.races strong')).map(parseFloat);
    expect(shown).toHaveLength(races.length);
    races.forEach(({ ratios }, row) => expect(shown[row] / Math.min(...ratios)).toBeCloseTo(1, 2));
    await eventually('.get-it').toMatch(new RegExp(`npm install @ordkit/${name}.*\\d kB`));

    for (const [link, expected] of [
      ['Manual', `npm install @ordkit/${name}`],
      ['API reference', 'Classes'],
      [/^the method/, 'Where a peer wins'],
    ] as const) {
      await page.getByRole('link', { name: link }).click();
      await eventually('.col-content').toContain(expected);
      // The text can show before the browser has settled on the fragment's target.
      const isAtTarget = () =>
        page.evaluate('!location.hash || !!document.querySelector(":target")');
      await expect.poll(isAtTarget, { timeout: 20_000 }).toBe(true);
      await page.goBack();
    }
  },
);
