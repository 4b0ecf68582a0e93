import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { drawChart } from './chart.js';
import { ROOT_FOLDER } from './folders.js';
import { headingOf, machineOf } from './machines.js';
import { figure, FIRST_RATIO, line, NAME, SIZE } from './table.js';
import { GROUPS, type Group } from './workload.js';
import { ROWS } from './workloads.js';

const PAGE = join(ROOT_FOLDER, 'docs/performance.md');
const CHART = join(ROOT_FOLDER, 'docs/performance.svg');
const RESULTS = /(?<=<!-- results -->\n)[^]*(?=<!-- end of results -->)/;

/** The performance page as it is on disk. */
export const readPage = (): string => readFileSync(PAGE, 'utf8');

/** Replaces one row of the documentation's tables, which are the only record of the others. */
export async function publish(
  measured: Group,
  machine: string,
  head: string,
  cells: string[],
): Promise<void> {
  const page = readPage();
  const published = RESULTS.exec(page)![0]
    .split('\n')
    .map((text) =>
      text
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  const known = [cells, ...published.filter(({ length }) => length === cells.length)];
  const rowsOf = (group: Group): string[][] =>
    ROWS.filter((row) => row.group === group).flatMap(({ name, size }) =>
      known.filter((row) => row[NAME] === name && row[SIZE] === figure(size)).slice(0, 1),
    );

  const tables = GROUPS.map((group) => {
    const heading = headingOf(group, group === measured ? machine : machineOf(page, group));
    return [heading, head, ...rowsOf(group).map(line)].join('\n');
  });
  const text = page.replace(RESULTS, () => `\n${tables.join('\n\n')}\n\n`);
  writeFileSync(PAGE, await format(text, { ...(await resolveConfig(PAGE)), filepath: PAGE }));

  const bars = [...rowsOf('Real programs'), ...rowsOf('Everyday calls')]
    .filter((row) => row[FIRST_RATIO])
    .map((row) => ({
      label: `${row[NAME]} (${row[SIZE]})`,
      ratio: Math.min(
        ...row.slice(FIRST_RATIO, FIRST_RATIO + 2).map((cell) => +cell.replaceAll('*', '')),
      ),
    }));
  writeFileSync(CHART, drawChart(bars));
}
