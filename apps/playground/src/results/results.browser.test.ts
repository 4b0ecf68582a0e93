import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { fixture } from '../testing/graphs';
import {
  browse,
  choose,
  eventually,
  fill,
  HOSTILE,
  isInView,
  open,
  page,
  part,
  press,
  readManual,
  texts,
  upload,
} from '../testing/site';

test('a dropped edge list is drawn, and a large one summarised', async () => {
  await open('graph', '.own-data');
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'edges.json'));
      return transfer;
    },
    JSON.stringify([
      [HOSTILE, '__proto__'],
      ['__proto__', HOSTILE],
      ['self', 'self'],
    ]),
  );
  await page.dispatchEvent('.drop', 'drop', { dataTransfer });
  await eventually('.summary').toBe('3 vertices, 3 edges, 1 layer, 2 cyclic groups');
  expect(await texts('.tag')).toContain(HOSTILE);

  await upload(Buffer.from(Array.from({ length: 5000 }, (_, n) => `${n} ${n + 1}`).join('\n')));
  await eventually('.summary').toContain('5,001 layers');
  expect(await part.locator('.drawing').count()).toBe(0);
  await part.locator('.chart svg').waitFor();
});

test('a trace is plotted, and a long replay can be cancelled', async () => {
  await open('lru-cache', '.own-data');
  await upload(
    gzipSync(Array.from({ length: 1_000_000 }, (_, n) => n % 500_009).join('\n'), { level: 1 }),
  );
  await eventually('.progress').toContain('Replaying');
  await press('Cancel');
  await eventually('.file-result').toContain('Cancelled.');
  await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
  await page.getByRole('link', { name: 'heap', exact: true }).click();
  await page.goBack();
  await eventually('.file-result').toContain('Cancelled.');

  await upload(Buffer.concat([gzipSync('a\nb\nc\n'), gzipSync('a\nb\nc\n')]));
  await eventually('tbody tr:last-child td').toMatch(/^2\|0\.00%\|.*\|33\.33%$/);
  await part.locator('.chart svg').waitFor();
});

test('pasted scores are ranked once their decimal mark is settled', async () => {
  await open('rank-tracker', '.own-data');
  await fill('Or paste its text', `Otters;900\n${HOSTILE};1.234`);
  await press('Read the text');
  await eventually('.problem').toContain('line 2: "1.234" is ambiguous');
  await eventually('.problem').toContain('set “Decimal mark: point” for 1.234');
  await page.getByLabel('Decimal mark').selectOption('comma');
  await press('Read again');
  await eventually('tbody td').toBe(`1|${HOSTILE}|1234|2|Otters|900`);
});

test.each([
  ['installs/pnpm-10/lockfile.txt', 'a pnpm lockfile'],
  ['installs/yarn-1/lockfile.txt', 'a Yarn classic lockfile'],
  ['installs/yarn-4/lockfile.txt', 'a Yarn Berry lockfile'],
  ['installs/npm-11/lockfile.txt', 'an npm lockfile'],
  ['files/brace.dot', 'a Graphviz graph'],
  ['files/edges.md', 'a Markdown table'],
])('%s is read on the page', async (path, format) => {
  await browse('graph', '.own-data');
  await upload(fixture(path));
  await eventually('.reading').toContain(`Read as ${format}`);
});

test('a vertex of a large graph is found, with what it needs, what needs it and why', async () => {
  await open('graph', '.own-data');
  await upload(fixture('installs/pnpm-10/lockfile.txt'));
  await eventually('.reading').toContain('pnpm');
  await fill('Find a vertex', 'SCHEDULER');
  await eventually('.matches .tag').toMatch(/^scheduler@[\d.]+\|@types\/scheduler/);
  await press(/^scheduler@/);
  await eventually('.neighbours .tag').toMatch(/^loose-envify@[\d.]+\|react-dom@[^|]+$/);
  await eventually('.why .tag').toMatch(
    /^.\/packages\/api\|.\/packages\/ui\|react-dom@.*\|scheduler@/,
  );
  await fill('Find a vertex', 'absent');
  await eventually('.matches').toBe('No name holds that text.');
});

test('the chart of few layers has whole numbers for ticks, and edges can be turned round', async () => {
  await open('graph', '.own-data');
  await upload(Array.from({ length: 40 }, (_, n) => `hub -> n${n}`).join('\n'));
  await eventually('.chart [aria-label="x-axis tick label"] text').toBe('1|2');
  await choose('reversed');
  await eventually('.layers li:last-child').toBe('hub');
});

test('a race is ranked by time, with its other cells and the rows that are left out', async () => {
  await open('rank-tracker', '.own-data');
  await upload(fixture('files/place-heading.csv'));
  await eventually('tbody tr:first-child td').toBe('1|OtterBib: 31, Finish Position: 1|35:10');
  await eventually('.left-out').toBe('Left out "Heron" on line 4: "DNF".');
  await choose('highest first');
  await eventually('tbody bdi').toBe('Newt|Otter');
});

test('a refusal is in view on a phone, and names the page that reads the file', async () => {
  await open('rank-tracker', '.own-data', { viewport: { width: 390, height: 600 } });
  await upload(fixture('files/access.log'));
  await eventually('.problem').toContain('for the “lru-cache” page');
  await isInView('.problem');
});

test('a file that is saved again on disk, and an empty text box, change nothing', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ordkit-saved-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'scores.csv');
  writeFileSync(path, 'team,score\nVoles,3\nStoats,4');
  await open('rank-tracker', '.own-data');
  await part.locator('[type=file]').setInputFiles(path);
  await eventually('tbody bdi').toBe('Stoats|Voles');
  writeFileSync(path, 'something else');
  await press('Read the text');
  await eventually('[role=alert]').toBe('Paste some text first.');
  await choose('lowest first');
  await eventually('tbody bdi').toBe('Voles|Stoats');
});

test('a loaded file is still there after a visit to the manual', async () => {
  await open('rank-tracker', '.own-data');
  await upload('team,score\nVoles,3\nStoats,4');
  await eventually('tbody td').toBe('1|Stoats|4|2|Voles|3');
  await readManual('Manual');
  await eventually('tbody td').toBe('1|Stoats|4|2|Voles|3');
});

test('a click opens its own match, and every match can be reached', async () => {
  await open('graph', '.own-data');
  await upload(Array.from({ length: 30 }, (_, n) => `ms@2.1.3-beta -> ms${n}`).join('\n'));
  await eventually('.summary').toContain('31 vertices');
  await fill('Find a vertex', 'ms');
  await eventually('.matches .tag').toMatch(/^ms@2.1.3-beta\|ms0\|ms1\|/);
  await part.locator('.matches .tag').nth(2).click();
  await eventually('.centre h4').toBe('ms1');
  await part.locator('.matches .more').click();
  expect(await texts('.matches .tag')).toHaveLength(31);
  expect(await texts('.centre h4')).toEqual(['ms1']);
  const submitters = await page
    .locator('form button:not(.primary)')
    .evaluateAll(
      (buttons) => buttons.filter((one) => (one as HTMLButtonElement).type !== 'button').length,
    );
  expect(submitters).toBe(0);
  await fill('Find a vertex', 'ms2');
  await part.getByLabel('Find a vertex').press('Enter');
  await eventually('.centre h4').toBe('ms2');
});

test('a reversed lockfile keeps its needs and its picked vertex, and a new file resets the switch', async () => {
  await open('graph', '.own-data');
  await choose('reversed');
  await upload(fixture('installs/pnpm-10/lockfile.txt'));
  await eventually('.reading').toContain('“Direction: reversed” turns that round');
  await fill('Find a vertex', 'scheduler');
  await press(/^scheduler@/);
  const around = await texts('.around');
  await choose('reversed');
  await eventually('.reading').toContain('as “Direction: reversed” asks');
  expect(await texts('.around')).toEqual(around);

  await page.getByRole('link', { name: 'heap', exact: true }).click();
  await page.goBack();
  await eventually('.around').toBe(around[0]);
});
