import { expect, test } from 'vitest';
import { PACKAGES } from './catalogue';
import { eventually, open, page, part, press, upload } from './testing/site';

const focusedText = () =>
  expect.poll(() => page.evaluate('document.activeElement.textContent'), { timeout: 20_000 });

test.each(['', ...Object.keys(PACKAGES)])(
  'Tab reaches every control of #/%s on a phone, and shows where it is',
  async (route) => {
    await open(route, 'body', { viewport: { width: 390, height: 800 } });
    await page.locator('progress').waitFor({ state: 'detached' });
    await page.locator('.stage:not(:has(.picture))').first().waitFor({ state: 'detached' });
    const controls = await page.evaluateHandle(() => {
      const unseen = new Set(
        [
          ...document.querySelectorAll(
            'a, button, [role=button], input:not([type=radio]), :checked, textarea, summary, [tabindex="0"]',
          ),
        ].filter((control) => control.checkVisibility()),
      );
      addEventListener('focusin', ({ target }) => {
        const control = target as HTMLElement;
        // A radio button and a file input are hidden behind what the visitor sees.
        const face = control.matches('[type=radio]')
          ? control.nextElementSibling!
          : control.matches('[type=file]')
            ? control.parentElement!
            : control;
        if (getComputedStyle(face).outlineStyle !== 'none') unseen.delete(control);
      });
      return unseen;
    });
    const count = await controls.evaluate((all) => all.size);
    expect(count).toBeGreaterThan(20);
    const left = () =>
      controls.evaluate((all) => [...all].map((one) => one.outerHTML.slice(0, 80)));
    await Promise.all(Array.from({ length: count }, () => page.keyboard.press('Tab')));
    expect(await left()).toEqual([]);
  },
);

test('the focus moves to the task that replaces a finished one', async () => {
  await open('bucket-queue', '[data-exhibit=createTaskQueue]');
  await press(/backup/);
  await focusedText().toMatch(/^ada, highpayment/);
});

test('the focus stays in the results when its button goes away', async () => {
  await open('graph', '.own-data');
  await upload('a -> b\nb -> c\nc -> d');
  await eventually('.summary').toContain('4 vertices');
  await page.getByLabel('Find a vertex').fill('b');
  await page.keyboard.press('Enter');
  await eventually('.centre h4').toBe('b');
  await page.locator('.neighbours button').last().press('Enter');
  await eventually('.centre h4').toBe('c');
  await eventually('.file-result :focus').not.toBe('');
});

test('one Enter too many undoes nothing, and the tray shows all nine tasks', async () => {
  await open('bucket-queue', '[data-exhibit=createTaskQueue]');
  await press(/backup/);
  const finished = () => expect.poll(() => part.locator('.departed .chip').count());
  for (let count = 1; count <= 9; count++) {
    await finished().toBe(count);
    await page.keyboard.press('Enter');
  }
  expect(await page.evaluate('document.activeElement.className')).toBe('picture');
  await finished().toBe(9);
});
