import type { Result, Standing } from './compare.js';
import type { Row } from './workload.js';

/** Where the cells of a row lie. The ratios come one for each Node. */
export const NAME = 0;
export const SIZE = 1;
export const FIRST_RATIO = 2;

export function line(cells: string[]): string {
  return `| ${cells.join(' | ')} |`;
}

/** The first two lines of a table for these major versions of Node. */
export function headOf(majors: string[]): string {
  const nodes = majors.map((major) => `Node ${major}`);
  const columns = [
    'Workload',
    'n',
    ...nodes,
    'ordkit, ns',
    'Fastest peer',
    'Bytes',
    'Leanest peer',
    'Package',
  ];
  return `${line(columns)}\n${line(columns.map(() => '---'))}`;
}

export function figure(value: number | undefined): string {
  return value?.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 }) ?? '';
}

/** Below this, a library only points at its input and has no structure to weigh. */
const LEAST_BYTES = 1;

function leanest(peers: Standing[]): string {
  const [peer] = peers
    .filter(({ bytes = 0 }) => bytes > LEAST_BYTES)
    .sort((a, b) => a.bytes! - b.bytes!);
  return peer ? `${figure(peer.bytes)}, ${peer.name}` : '';
}

function shownRatio(ratio: number | undefined): string {
  if (ratio === undefined) return '';
  const text = ratio < 0.01 ? ratio.toPrecision(1) : ratio.toFixed(2);
  return +text < 1 ? `**${text}**` : text;
}

/** One row, from its result on each Node. A ratio is bold where the peer wins. */
export function cellsOf(row: Row, results: Result[]): string[] {
  const { name, size } = row;
  const fastestPeers = new Set(results.map(({ peers }) => peers[0]?.name ?? ''));
  return [
    name,
    figure(size),
    ...results.map(({ ratio }) => shownRatio(ratio)),
    results.map(({ ours }) => figure(ours.nanoseconds)).join(' / '),
    [...fastestPeers].join(' / '),
    figure(results[0].ours.bytes),
    leanest(results[0].peers),
    row.package,
  ];
}

/** A remark for the terminal if a row is under its floor. Targets are not published. */
export function missedTarget({ target }: Row, results: Result[]): string | undefined {
  if (!target) return undefined;
  const [floor, aim] = target;
  if (results.every(({ ratio = floor }) => +ratio.toFixed(2) >= floor)) return undefined;
  return `  This row is under its floor of ${floor}.${aim ? ` Its aim is ${aim}.` : ''}`;
}
