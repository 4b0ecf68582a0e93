import { findPath, Grid } from '@ordkit/graph';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { caption, choose, eventually, fill, open, page, part, press, texts } from '../testing/site';

async function visit() {
  await open('graph', '[data-exhibit=findPath]');
  await part.locator('.maze').scrollIntoViewIfNeeded();
}

async function moveTo(column: number, row: number) {
  const { x, y, width, height } = await part.locator('.maze').boundingBox();
  await page.mouse.move(x + ((column + 0.5) * width) / 24, y + ((row + 0.5) * height) / 13);
}

const squaresOf = async (selector: string) =>
  (await part.locator(selector).getAttribute('d')).split('M').length - 1;

test('a drag draws a wall without gaps, a click erases, and the code shown is true', async () => {
  await visit();
  await moveTo(6, 0);
  await page.mouse.down();
  await moveTo(6, 12);
  await expect.poll(() => squaresOf('.maze-walls')).toBe(20);
  await page.mouse.up();
  await caption().toBe('No path leads from A to B. The search explored 78 of 292 open cells.');
  expect(await squaresOf('.maze-explored')).toBe(78);

  await moveTo(6, 0);
  await page.mouse.down();
  await page.mouse.up();
  await caption().toContain('The path takes 29 steps.');
  const guided = await squaresOf('.maze-explored');
  await choose('Grid');
  await caption().toContain(`On the same walls, A* explores ${guided}.`);
  await caption().toContain('The path takes 29 steps.');
  expect(await squaresOf('.maze-explored')).toBeLessThan(guided / 3);

  const program = (await texts('pre code'))
    .join('\n')
    .replace(/^import .*/, '')
    .replace(/^(.*); \/\/ → (.*)$/gm, 'expect($1).toEqual($2);');
  expect(program.match(/toEqual/g)).toHaveLength(4);
  const script = ts.transpile(program, { target: ts.ScriptTarget.ESNext });
  new Function('findPath', 'Grid', 'expect', script)(findPath, Grid, expect);

  await press('Undo');
  await press('Undo');
  await caption().toContain('No path');
});

test('the arrow keys and Space draw on the grid, and stop at its edge', async () => {
  await visit();
  for (const key of ['Space', ...Array(6).fill('ArrowLeft'), 'ArrowUp', 'Enter']) {
    await part.locator('.maze').press(key);
  }
  await eventually('[aria-live]').toContain('Row 6, column 1: wall');
  expect((await texts('pre code')).join()).toMatch(/\[148\]\) walls.add.*\[120\]\) walls.add/s);
  await page.keyboard.press('Space');
  await eventually('[aria-live]').toContain('Row 6, column 1: open');
});

test('the exhibit fits a phone', async () => {
  await visit();
  const before = page.viewportSize();
  await page.setViewportSize({ width: 390, height: 800 });
  const overflow = await part.evaluate((exhibit) => exhibit.scrollWidth - exhibit.clientWidth);
  await page.setViewportSize(before);
  expect(overflow).toBe(0);
});

test('Dijkstra explores more cells, and the keyboard can place walls', async () => {
  await visit();
  const guided = await squaresOf('.maze-explored');
  await choose('Dijkstra');
  await caption().toContain('The path takes 25 steps.');
  expect(await squaresOf('.maze-explored')).toBeGreaterThan(guided);
  await press('add or remove a wall');
  await expect.poll(() => squaresOf('.maze-walls')).toBe(8);
  await fill('Cell', '147');
  await press('add or remove a wall');
  await caption().toBe('A and B cannot be walls.');
});

test('a drag outside the grid draws no walls on its edge', async () => {
  await visit();
  const before = await squaresOf('.maze-walls');
  await moveTo(2, 0);
  await page.mouse.down();
  await moveTo(2, -2);
  await moveTo(9, -2);
  await moveTo(9, 0);
  await page.mouse.up();
  await expect.poll(() => squaresOf('.maze-walls')).toBe(before + 2);
});
