import axe from 'axe-core';
import { expect, test } from 'vitest';
import { PACKAGES } from './catalogue';
import { FIGURES, type Race } from './figures/figures';
import { browse, eventually, openAddress, page, texts, type Screen } from './testing/site';

const SETTINGS: [string, Screen][] = [
  ['a light desktop', {}],
  ['a dark phone', { colorScheme: 'dark', viewport: { width: 360, height: 740 } }],
];

for (const route of ['', ...Object.keys(PACKAGES), 'absent']) {
  test.each(SETTINGS)(`#/${route} is accessible on %s`, async (_, screen) => {
    await browse(route, 'body', screen);
    await eventually('h1').toMatch(route in PACKAGES ? route : route ? 'No such page' : 'Ordered');
    await page.locator('progress').waitFor({ state: 'detached' });
    if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
    const violations = await page.evaluate<axe.Result[]>(
      'axe.run({ resultTypes: ["violations"] }).then(({ violations }) => violations)',
    );
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    ).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth')).toBe(0);
  });
}

test.each(['', 'graph'])('the whole graph of #/%s fits a phone', async (route) => {
  await browse(route, 'body', { viewport: { width: 360, height: 740 } });
  const hidden = await page
    .locator('.stage .drawing')
    .evaluate((drawing) => drawing.scrollWidth - drawing.clientWidth);
  expect(hidden).toBe(0);
});

const checked = new Set<string>();

test.each(Object.keys(PACKAGES))(
  '#/%s has its published figures, and links that work',
  async (name) => {
    await browse(name);
    const races = FIGURES.races.filter((race) => race.package === name);
    const shown = (await texts('.races strong')).map(parseFloat);
    expect(shown).toHaveLength(races.length);
    const headingOf = ({ group, machine }: Race) => `${group}, ${machine}`;
    const headings = [...new Set(races.map(headingOf))];
    expect(await texts('.races h3')).toEqual(headings);
    headings
      .flatMap((heading) => races.filter((race) => headingOf(race) === heading))
      .forEach(({ fastest }, row) => expect(shown[row] / fastest.ratio).toBeCloseTo(1, 1));
    await eventually('.get-it').toMatch(/npx pnpm@10 tarballs.*\d kB/);

    const addressOf = (link: string | RegExp) =>
      page.getByRole('link', { name: link }).evaluate((anchor: HTMLAnchorElement) => anchor.href);
    for (const [address, expected] of [
      [await addressOf('Manual'), `npm install @ordkit/${name}`],
      [await addressOf('API reference'), 'Classes'],
      [await addressOf(/^install the tarballs/), 'npx pnpm@10 tarballs'],
      [await addressOf(/^the method/), 'Where a peer wins'],
    ]) {
      // Every package links to the same page about the method.
      if (checked.has(address + expected)) continue;
      await openAddress(address);
      await eventually('.col-content').toContain(expected);
      // The text can show before the browser has settled on the fragment's target.
      const isAtTarget = () =>
        page.evaluate('!location.hash || !!document.querySelector(":target")');
      await expect.poll(isAtTarget, { timeout: 20_000 }).toBe(true);
      checked.add(address + expected);
    }
  },
);
