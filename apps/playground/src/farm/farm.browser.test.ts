import { expect, test } from 'vitest';
import {
  button,
  caption,
  choose,
  eventually,
  open,
  openWithClock,
  page,
  press,
  readManual,
  texts,
} from '../testing/site';

const cacheNote = () => eventually('.panel:has-text("Cached results") .note:last-child');
const SHOWN = '.stage-caption p, .box, .timeline-run, .panel li, :checked + span';

test('the farm plays by itself, pauses, and leads to the other pages', async () => {
  await openWithClock('', 'body', { reducedMotion: 'no-preference' });
  const [opening] = await texts('.stage-caption p');
  await page.clock.resume();
  await caption().not.toBe(opening);
  await press('Pause');
  await button('Play').waitFor();
  await page.getByRole('link', { name: 'heap →' }).click();
  await eventually('h1').toBe('@ordkit/heap');
  await page.goBack();
  await eventually('.hero').toMatch(/ordkit is seven packages.*npx pnpm@10 tarballs/);
});

test('the farm steps, caches, rebuilds and fails on request', async () => {
  await open('');
  const [opening] = await texts('.stage-caption p');
  await press('Step');
  await caption().not.toBe(opening);
  await press('Back');
  await caption().toBe(opening);
  await choose('1');
  await press('Clear the cache');
  await caption().toContain('53 s. Finished: 15 built.');
  await press('Build again');
  await caption().toContain('3.75 s. Finished: 15 cached.');
  await press(/^e2e/);
  await caption().toContain('2 built, 13 cached.');
  await choose('failing');
  await press(/^server/);
  await caption().toContain('10 cached, 1 failed, 4 skipped.');
  await caption().toContain('Changed so far: e2e. Set to fail: server.');
  expect(await texts('.box.critical.skipped')).toEqual([]);
  await eventually('.critical-key').toBe('critical path: 7.5 s of work');
  await press('Start over');
  await caption().toBe('Build 1 at 23 s. Finished: 15 built.');
});

test('changing the workers keeps the cache, also after a look back', async () => {
  await open('');
  await cacheNote().toBe('4 of 24 kept, 0 hits');
  await choose('2');
  await caption().toContain('Finished: 11 built, 4 cached.');
  await press('Go to step 1');
  await choose('5');
  await caption().toContain('Finished: 15 cached. Clear the cache to see 5 workers build');
  await press('Go to step 1');
  await cacheNote().toBe('15 of 24 kept, 1 hit');
  await press('Go to step 2');
  await caption().toContain('Workers busy: 4 of 5.');
  expect(await texts('.timeline-run.running')).toHaveLength(4);
});

test('a choice of mark ends the tour, which would change a task', async () => {
  await openWithClock('', 'body', { reducedMotion: 'no-preference' });
  await choose('failing');
  await expect
    .poll(
      async () => {
        await page.clock.runFor(3000);
        return texts('.farm-controls .primary');
      },
      { timeout: 60_000, interval: 1 },
    )
    .toEqual(['Replay']);
  await caption().toBe('Build 1 at 23 s. Finished: 15 built.');
});

test('the legend has the look of every bar of the timeline', async () => {
  await open('');
  const looksOf = (selector: string, property: 'backgroundColor' | 'boxShadow') =>
    page
      .locator(selector)
      .evaluateAll(
        (all, name) => [...new Set(all.map((one) => getComputedStyle(one)[name]))],
        property,
      );
  const expectExplained = async (
    bars: string,
    meaning: string,
    property: 'backgroundColor' | 'boxShadow' = 'backgroundColor',
  ) => {
    const key = await looksOf(`.timeline-legend li:has-text("${meaning}") .swatch`, property);
    expect(key).toHaveLength(1);
    expect(await looksOf(`.timeline-run${bars}`, property)).toEqual(key);
  };
  await expectExplained('.running', 'running');
  await expectExplained('.critical', 'on the critical path', 'boxShadow');
  await choose('failing');
  await press(/^server/);
  await caption().toContain('1 failed');
  await expectExplained('.built', 'built');
  await expectExplained('.cached', 'from the cache');
  await expectExplained('.failed', 'failed');
  expect(await looksOf('.swatch', 'backgroundColor')).toHaveLength(5);
});

test('the farm outlasts another page, a manual and a reload', async () => {
  await open('');
  await choose('4');
  await press(/^e2e/);
  await choose('failing');
  await press(/^docs/, 'Go to step 2');
  await caption().toMatch(/^Build 4 at 0.25 s.*Set to fail: docs/);
  const shown = (await texts(SHOWN)).join('|');
  await page.getByRole('link', { name: 'heap →' }).click();
  await page.goBack();
  await eventually(SHOWN).toBe(shown);
  await readManual('Read the documentation');
  await eventually(SHOWN).toBe(shown);
  await page.reload();
  await eventually(SHOWN).toBe(shown);
  await press('Build again');
  await caption().toContain('Finished: 14 cached, 1 failed.');

  await page.evaluate(`sessionStorage.setItem('ordkit farm', '{"settings":{"workers":2}}')`);
  await page.reload();
  await caption().toContain('Build 1 at 5 s.');
});

test('no label of the timeline is cut, at any width or number of workers', async () => {
  await open('');
  for (const workers of ['1', '2', '5']) {
    await choose(workers);
    await press('Clear the cache');
    await caption().toContain('15 built');
    for (const width of [360, 390, 680, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      const cut = () =>
        page.locator('.timeline').evaluate((timeline) => {
          const labels = timeline.querySelectorAll(
            '.timeline-name, .timeline-worker, .timeline-ticks span span',
          );
          const sticksOut = (label: Element) => {
            const text = document.createRange();
            text.selectNodeContents(label);
            const inner = text.getBoundingClientRect();
            const outer = (label.closest('.timeline-run') ?? timeline).getBoundingClientRect();
            const { left, right, top, bottom } = outer;
            return (
              inner.left < left || inner.right > right || inner.top < top || inner.bottom > bottom
            );
          };
          return [...labels].filter(sticksOut).map((label) => label.textContent);
        });
      await expect.poll(cut, { message: `${workers} at ${width} px`, timeout: 20_000 }).toEqual([]);
    }
    expect(await texts('.timeline-name')).toHaveLength(15);
  }
});
