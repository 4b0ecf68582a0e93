import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { drawChart } from './chart.js';
import { ROOT_FOLDER } from './folders.js';
import { fastestOf, readSizes, readSpeeds, SPEEDS_FILE, type SpeedRecord } from './records.js';
import { labelOf, memoryTable, sizeTable, speedTable } from './table.js';
import { GROUPS } from './workload.js';
import { ROWS } from './workloads.js';

export const PAGE = join(ROOT_FOLDER, 'docs/performance.md');
const CHART = join(ROOT_FOLDER, 'docs/performance.svg');
const MADE_PART = /(<!-- (.+) -->)\n[^]*?(<!-- end -->)/g;
const KEPT_DIGITS = 4;

async function formatted(filepath: string, text: string): Promise<string> {
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}

/** Replaces one row of the results, and drops any that the benchmark no longer has. */
export async function saveRecord(measured: SpeedRecord): Promise<void> {
  const known = [measured, ...readSpeeds()];
  const records = ROWS.flatMap(
    (row) => known.find(({ name, size }) => name === row.name && size === row.size) ?? [],
  );
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === 'number' && !Number.isInteger(value) ? +value.toPrecision(KEPT_DIGITS) : value;
  writeFileSync(SPEEDS_FILE, await formatted(SPEEDS_FILE, JSON.stringify(records, rounded)));
}

/** The page on performance, with each marked part made from the results. */
export function makePage(): Promise<string> {
  const speeds = readSpeeds();
  const parts = new Map([
    ...GROUPS.map(
      (name) => [name, speedTable(speeds.filter(({ group }) => group === name))] as const,
    ),
    ['Memory', memoryTable(speeds)],
    ['Size', sizeTable(readSizes())],
  ]);
  const page = readFileSync(PAGE, 'utf8');
  return formatted(
    PAGE,
    page.replace(MADE_PART, (_, start, name, end) => `${start}\n\n${parts.get(name)}\n\n${end}`),
  );
}

/** Writes the page's tables and its chart. */
export async function publish(): Promise<void> {
  writeFileSync(PAGE, await makePage());
  const bars = readSpeeds()
    .filter((record) => record.group !== 'Textbook rows' && record.mostUsed)
    .map((record) => ({
      label: labelOf(record),
      ratio: Math.min(...fastestOf(record).map(({ ratio }) => ratio)),
    }));
  writeFileSync(CHART, drawChart(bars));
}
