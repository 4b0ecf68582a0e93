import { expect, test } from 'vitest';
import { caption, choose, eventually, open, openWithClock, page, press } from './testing/site';

test('a saved step that cannot be drawn can be undone, and the steps before it stay', async () => {
  await openWithClock('lru-cache', '[data-exhibit=LRUCache]');
  // React logs the error that the page recovers from.
  await page.addInitScript('console.error = () => {}');
  const steps = [
    ['put', '/mine', 'shop'],
    ['put', { path: '/other' }, 'shop'],
  ];
  await page.evaluate(
    (saved) => sessionStorage.setItem('ordkit steps LRUCache', saved),
    JSON.stringify(steps),
  );
  await page.reload();
  await eventually('[role=alert]').toContain('Press Undo or Start over.');
  await press('Undo');
  await eventually('.shelf bdi').toBe('/mine|/blog|/docs|/pricing');
});

test.each([
  ['"cached":[', '"cached":[["key",{"task":"docs"}],'],
  ['"failing":[', '"failing":["a task that is gone"'],
  ['"revisions":[', '"revisions":[["a task that is gone",1]'],
  ['"buildNumber":2', '"buildNumber":{"count":2}'],
])('the farm starts afresh if %s was saved as %s', async (part, outdated) => {
  await open('');
  await choose('4');
  await caption().toContain('Build 2');
  const saved = await page.evaluate(() => sessionStorage.getItem('ordkit farm')!);
  expect(saved).toContain(part);
  await page.evaluate(
    (text) => sessionStorage.setItem('ordkit farm', text),
    saved.replace(part, outdated),
  );
  await page.reload();
  await caption().toContain('Build 1 at 5 s.');
});
