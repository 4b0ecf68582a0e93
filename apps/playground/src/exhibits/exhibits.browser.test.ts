import * as bucketQueue from '@ordkit/bucket-queue';
import * as graph from '@ordkit/graph';
import * as heap from '@ordkit/heap';
import * as linkedList from '@ordkit/linked-list';
import * as lruCache from '@ordkit/lru-cache';
import * as priorityQueue from '@ordkit/priority-queue';
import * as rankTracker from '@ordkit/rank-tracker';
import ts from 'typescript';
import { expect, test } from 'vitest';
import {
  browse,
  button,
  caption,
  choose,
  eventually,
  fill,
  HOSTILE,
  open,
  openWithClock,
  page,
  part,
  press,
  readManual,
  texts,
} from '../testing/site';

const PACKAGES = {
  heap,
  'priority-queue': priorityQueue,
  'bucket-queue': bucketQueue,
  'linked-list': linkedList,
  'lru-cache': lruCache,
  graph,
  'rank-tracker': rankTracker,
};
const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

async function visit(route: keyof typeof PACKAGES, exhibit: string) {
  // Leaving the page resets its fields, and "Start over" resets the picture.
  await browse('absent');
  await browse(route, `[data-exhibit=${exhibit}]`);
  await part.locator('.picture').waitFor();
  const startOver = button('Start over');
  if (await startOver.isDisabled()) return;
  await startOver.press('Enter');
  await part.getByRole('button', { name: 'Start over', disabled: true }).waitFor();
}

/** Runs the code on the page against the package, and checks each result that it claims. */
async function expectTrueCode(name: keyof typeof PACKAGES) {
  const program = (await texts('pre code'))
    .join('\n')
    .replace(new RegExp(`^import (.*) from "@ordkit/${name}"`), 'const $1 = library')
    .replace(/^(.*); \/\/ → (.*)$/gm, 'expect($1).toEqual($2);');
  expect(program).toContain('toEqual');
  const script = ts.transpile(program, { target: ts.ScriptTarget.ESNext });
  await AsyncFunction('library', 'expect', script)(PACKAGES[name], expect);
}

test.each([
  ['heap', 'Heap', 'pop'],
  ['priority-queue', 'PriorityQueue', 'dequeue'],
  ['bucket-queue', 'createTaskQueue', /resize/],
  ['bucket-queue', 'createLevelQueue', 'dequeue'],
  ['linked-list', 'DoublyLinkedList', 'reverse'],
  ['lru-cache', 'LRUCache', 'put'],
  ['graph', 'Graph', 'addEdge'],
  ['graph', 'prepareRoutes', 'close it'],
  ['rank-tracker', 'Leaderboard', 'set'],
  ['rank-tracker', 'SortedMap', 'set'],
  ['rank-tracker', 'QuantileSketch', '1,000 slow'],
] as const)(
  '%s: a step of %s outlasts the page, and undo takes it back',
  async (route, exhibit, action) => {
    await visit(route, exhibit);
    const shown = '.picture bdi, .picture code, .quantiles, .stage-caption p, pre';
    const before = (await texts(shown)).join('|');
    await press(action);
    await eventually(shown).not.toBe(before);
    const after = (await texts(shown)).join('|');
    await page.getByRole('link', { name: 'Overview' }).click();
    await page.goBack();
    await eventually(shown).toBe(after);
    await page.reload();
    await eventually(shown).toBe(after);
    await press('Undo');
    await eventually(shown).toBe(before);
  },
);

test.each([
  ['heap', 'Heap', 'Number', 'push'],
  ['priority-queue', 'PriorityQueue', 'Priority', 'enqueue'],
  ['graph', 'prepareRoutes', 'Junction', 'go there'],
  ['rank-tracker', 'Leaderboard', 'Score', 'set'],
  ['rank-tracker', 'SortedMap', 'From, kg', 'floor'],
  ['rank-tracker', 'QuantileSketch', 'Latency, ms', 'add'],
] as const)(
  '%s: %s says beside its field what is wrong with a number',
  async (route, exhibit, label, action) => {
    await visit(route, exhibit);
    const code = await texts('pre');
    for (const [text, message] of [
      ['', 'Enter a number.'],
      ['12abc', 'Use digits, as in 2.5.'],
      ['1e999', 'That is too large.'],
    ]) {
      await fill(label, text);
      await press(action);
      await eventually('[aria-invalid=true] + [role=alert]').toBe(message);
    }
    expect(await texts('pre')).toEqual(code);
  },
);

test('Heap', async () => {
  await visit('heap', 'Heap');
  await press('push');
  await eventually('.tree .top').toBe('5');
  await fill('Number', '99');
  await press('pop', 'Remove 9', 'replace');
  await choose('largest first');
  await eventually('.tree .top').toBe('99');
  await press('pop');
  await eventually('.tree .top').toBe('88');
  await expectTrueCode('heap');
});

test('a click removes that very number from the heap, and not its equal', async () => {
  await visit('heap', 'Heap');
  await fill('Number', '9');
  await press('push');
  await expect.poll(() => button('Remove 9').count()).toBe(2);
  const top = await part.locator('.tree .top').elementHandle();
  await button('Remove 9').last().click();
  await caption().toContain('9 was removed from slot 1.');
  expect(await top.getAttribute('class')).toBe('top');
  expect(await top.evaluate((circle) => circle.isConnected)).toBe(true);
  await choose('largest first');
  expect((await texts('h2')).join()).not.toContain('smallest');
});

test('a tray says how many values it has dropped', async () => {
  await visit('priority-queue', 'PriorityQueue');
  await press('dequeue');
  await caption().toContain('1 is the most urgent priority');
  for (let count = 0; count < 12; count++) await press('enqueue', 'dequeue');
  await eventually('.departed .note').toBe('Dequeued: the last 12 of 13');
});

test('a name is taken without its spaces, and an unknown one is pointed out', async () => {
  await visit('graph', 'Graph');
  await fill('From', 'shop ');
  await press('shortestPath');
  await caption().toBe('The shortest way is shop → chop.');
  await fill('To', 'fry');
  await press('shortestPath');
  await caption().toBe('No step is called "fry".');
});

test("the town's map has the numbers of its junctions", async () => {
  await visit('graph', 'prepareRoutes');
  expect(await texts('.town .numbers text:visible')).toContain('93');
});

test('PriorityQueue', async () => {
  await visit('priority-queue', 'PriorityQueue');
  await fill('Job', HOSTILE);
  await fill('Priority', '1');
  await press('enqueue', 'dequeue', 'peek', 'dequeue');
  await eventually('.departed li').toBe(`fix outage|${HOSTILE}`);
  await expectTrueCode('priority-queue');
});

test('createLevelQueue', async () => {
  await visit('bucket-queue', 'createLevelQueue');
  await fill('Job', HOSTILE);
  await press('enqueue', /onerror/, 'make low', /backup$/, 'moveToEnd', /digest$/, 'remove');
  await choose('weighted 3:2:1');
  await eventually('.lane.low bdi').toBe(`${HOSTILE}|backup`);
  await press('dequeue', 'dequeue', 'dequeue');
  await expectTrueCode('bucket-queue');
});

test('DoublyLinkedList', async () => {
  await visit('linked-list', 'DoublyLinkedList');
  await fill('Value', HOSTILE);
  await press('insertAfter', /^n5/, 'moveToFront', /^n2/, 'removeNode', 'reverse', 'removeFirst');
  await eventually('.chain bdi').toBe(`chorus|intro|${HOSTILE}`);
  await expectTrueCode('linked-list');
});

test('LRUCache', async () => {
  await visit('lru-cache', 'LRUCache');
  await fill('Key', HOSTILE);
  await press(/\/home/, 'wait 20 s', 'put');
  await eventually('.shelf bdi').toBe(`${HOSTILE}|/home|/blog|/docs`);
  await press('wait 20 s', 'wait 20 s', 'get');
  await eventually('.shelf bdi').toBe(HOSTILE);
  await expectTrueCode('lru-cache');
});

test('deleting a tag removes its entries from the cache', async () => {
  await visit('lru-cache', 'LRUCache');
  await choose('articles');
  await fill('Key', '/home');
  await press('put', 'deleteTag');
  await caption().toBe('Deleted 3 entries with the tag articles.');
  await eventually('.shelf bdi').toBe('/pricing');
  await expectTrueCode('lru-cache');
  await page.reload();
  await part.locator('.picture').waitFor();
  await press('Undo');
  await eventually('.shelf li:has-text("tag: articles") bdi').toBe('/home|/blog|/docs');
});

test('Graph', async () => {
  await visit('graph', 'Graph');
  await press('addEdge');
  await caption().toContain('No order exists');
  await press('removeEdge', /^shop/, /^eat/, 'shortestPath');
  await caption().toContain('shop → knead → top → bake → eat');
  await fill('To', HOSTILE);
  await press('addEdge');
  await expectTrueCode('graph');
});

test('Leaderboard', async () => {
  await visit('rank-tracker', 'Leaderboard');
  await fill('Team', HOSTILE);
  await press('set', '+15 for Otters');
  await eventually('.board strong').toBe('1|2|2|2|5|6|7');
  await choose('dense');
  await eventually('.board strong').toBe('1|2|2|2|3|4|5');
  await choose('lowest first');
  await eventually('.board code').toBe('40|55|70|85|85|85|95');
  await press('+15 for Lynxes');
  await expectTrueCode('rank-tracker');
});

test('rows that move are opaque, and one that leaves is not drawn over them', async () => {
  await open('rank-tracker', '[data-exhibit=Leaderboard]', { reducedMotion: 'no-preference' });
  await fill('Team', 'Badgers');
  await page.evaluate(`Element.prototype.animate = ((animate) => function (...given) {
    animate.apply(this, given).pause();
  })(Element.prototype.animate)`);
  await press('delete');
  await caption().toContain('left the board');
  const rows = await part.locator('.board li').evaluateAll((items) =>
    items.map((item) => ({
      isMoving: item.getAnimations().length > 0,
      opacity: getComputedStyle(item).opacity,
    })),
  );
  expect(rows).toEqual(Array(5).fill({ isMoving: true, opacity: '1' }));
});

test('createTaskQueue', async () => {
  await visit('bucket-queue', 'createTaskQueue');
  await eventually('.places bdi').toBe('resize|backup');
  await fill('Task', HOSTILE);
  await press('run', /resize/);
  await eventually('.places bdi').toBe('backup|payment');
  await press('pause');
  await choose('4');
  await eventually('.places .free').toBe('paused|paused');
  await press('resume');
  await eventually('.places bdi').toBe(`backup|payment|login|${HOSTILE}`);
  await expectTrueCode('bucket-queue');
  await choose('by themselves');
  await eventually('.departed li').toContain('resize|backup|payment');
});

test('keys take turns in the task queue', async () => {
  await visit('bucket-queue', 'createTaskQueue');
  await press(/resize/, /backup/, /payment/, /login/);
  await eventually('.places bdi').toBe('receipt|invoice');
  await caption().toContain('It is bo’s turn, so it went ahead of "thumbnail".');
  await choose('cy');
  await choose('medium');
  await press('run', /receipt/, /invoice/);
  await eventually('.places bdi').toBe('thumbnail|alert');
  await eventually('.lane.medium bdi').toBe('export');
  await expectTrueCode('bucket-queue');
});

test('a failed task is retried until its attempts run out', async () => {
  await visit('bucket-queue', 'createTaskQueue');
  await press('fail attempt 1 of resize');
  await eventually('.lane.medium li:first-child').toBe('resizeada, next is attempt 2');
  await press(
    'fail attempt 1 of payment',
    /login/,
    'fail attempt 2 of resize',
    'fail attempt 2 of payment',
  );
  await caption().toContain('Started: "resize" (medium, attempt 3).');
  await press('fail attempt 3 of resize');
  await eventually('[aria-label=Failed] li').toBe('resize');
  expect(await texts('.lane.high li')).toEqual([]);
  await expectTrueCode('bucket-queue');
  await page.reload();
  await part.locator('.picture').waitFor();
  await press('Undo');
  await eventually('.places .fail').toContain('fail attempt 3 of resize');
  expect(await texts('[aria-label=Failed] li')).toEqual([]);
});

test('prepareRoutes', async () => {
  await visit('graph', 'prepareRoutes');
  const way = () => part.locator('.way').getAttribute('points');
  await part.locator('.town').hover({ position: { x: 50, y: 5 } });
  await expect.poll(way).toBe('0 0 1 0');
  await page.mouse.move(0, 0);
  await fill('Junction', '1');
  await press('close it');
  await fill('Junction', '2');
  await press('go there');
  await caption().toBe('From junction 0 to 2 takes 6 minutes.');
  await expect.poll(way).toBe('0 0 0 1 1 1 2 1 2 0');
  await fill('Junction', '20');
  await press('close it');
  await caption().toContain('No way leads');
  await expectTrueCode('graph');
});

test('SortedMap', async () => {
  await visit('rank-tracker', 'SortedMap');
  await press('floor');
  await eventually('.chip.next').toBe('parcel');
  await fill('Rate', HOSTILE);
  await press('ceiling', 'set', 'range');
  await eventually('.chip.next').toBe(`${HOSTILE}|crate|pallet`);
  await press('delete');
  await eventually('.keys strong').toBe('0|1|5|20|50');
  await expectTrueCode('rank-tracker');
});

test('QuantileSketch', async () => {
  await visit('rank-tracker', 'QuantileSketch');
  await press('1,000 slow', 'add');
  await choose('0.001');
  await eventually('.picture .note').toContain('11,001 requests');
  await caption().toContain('to within 0.1%');
  for (const row of await texts('.quantiles li')) {
    const [estimate, exact] = row.match(/\d+\.\d/g)!.map(Number);
    expect(Math.abs(estimate - exact)).toBeLessThanOrEqual(0.001 * exact + 0.1);
  }
  await part.locator('.chart svg').waitFor();
  await expectTrueCode('rank-tracker');
});

test.each([
  ['priority-queue', 'PriorityQueue', 'Job', ['enqueue']],
  ['bucket-queue', 'createTaskQueue', 'Task', ['run']],
  ['bucket-queue', 'createLevelQueue', 'Job', ['enqueue']],
  ['linked-list', 'DoublyLinkedList', 'Value', ['append', 'prepend', 'insertAfter']],
  ['lru-cache', 'LRUCache', 'Key', ['put', 'get']],
  ['graph', 'Graph', 'From', ['addEdge', 'shortestPath']],
  ['graph', 'Graph', 'To', ['addEdge', 'removeEdge']],
  ['rank-tracker', 'Leaderboard', 'Team', ['set', 'delete']],
  ['rank-tracker', 'SortedMap', 'Rate', ['set']],
] as const)(
  '%s: %s says beside %s that a name is empty',
  async (route, exhibit, label, actions) => {
    await visit(route, exhibit);
    const code = await texts('pre');
    for (const action of actions) {
      await fill(label, 'x');
      await fill(label, ' ');
      await press(action);
      await eventually('[aria-invalid=true] + [role=alert]').toBe('Enter a name.');
    }
    expect(await texts('pre')).toEqual(code);
  },
);

test('work is still there after a visit to the manual', async () => {
  await visit('heap', 'Heap');
  await press('push');
  await eventually('.tree .top').toBe('5');
  await readManual('Manual');
  await eventually('.tree .top').toBe('5');
});

test('a task that finished by itself stays undone', async () => {
  await openWithClock('bucket-queue', '[data-exhibit=createTaskQueue]');
  // The queue's first step waits for a timer.
  await page.clock.runFor(10);
  await choose('by themselves');
  await page.clock.runFor(1500);
  await eventually('.departed li').toBe('resize');
  await press('Undo');
  await page.clock.runFor(10_000);
  await eventually('.places bdi').toBe('resize|backup');
  expect(await texts('.departed li')).toEqual([]);
});

test('a held node stays held, and no other takes its place', async () => {
  await visit('linked-list', 'DoublyLinkedList');
  await press(/^n2/, 'append', 'prepend', 'insertAfter', 'reverse');
  await caption().toContain('swapped');
  expect(await texts('[aria-pressed=true] bdi')).toEqual(['verse']);
  await press('removeNode');
  await eventually('[aria-pressed=true] bdi').toBe('');
  await press('Undo');
  await eventually('[aria-pressed=true] bdi').toBe('verse');
});

test('a selected job stays selected in a new queue', async () => {
  await visit('bucket-queue', 'createLevelQueue');
  await press(/backup$/, 'dequeue');
  await choose('weighted 3:2:1');
  await caption().toContain('weighted');
  expect(await texts('[aria-pressed=true] bdi')).toEqual(['backup']);
  await press('Undo');
  await caption().toContain('left from the front');
  expect(await texts('[aria-pressed=true] bdi')).toEqual(['backup']);
});
