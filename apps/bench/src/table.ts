import type { Standing } from './compare.js';
import { fastestOf, mostUsedIn, type SizeRecord, type SpeedRecord } from './records.js';
import type { Row } from './workload.js';

/** Below this, a library only points at its input and has no structure to weigh. */
const LEAST_BYTES = 1;

const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
const headOf = (columns: string[]): string => `${line(columns)}\n${line(columns.map(() => '---'))}`;

export const SPEED_HEAD = headOf(['Workload (n)', 'Fastest peer', 'Most used peer', 'ordkit, ns']);

function figure(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 });
}

export const labelOf = ({ name, size }: SpeedRecord): string => `${name} (${figure(size)})`;

/** A ratio is bold where the peer wins. */
function ratiosOf(standings: Standing[]): string {
  const ratios = standings.map(({ ratio }) =>
    ratio < 10 ? ratio.toFixed(2) : figure(Math.round(ratio)),
  );
  const names = new Set(standings.map(({ name }) => name));
  return `${ratios.map((text) => (+text < 1 ? `**${text}**` : text)).join('/')} ${[...names].join('/')}`;
}

export function speedLine(record: SpeedRecord): string {
  const [fastest, mostUsed] = [fastestOf(record), mostUsedIn(record)].map(ratiosOf);
  const times = record.runs.map(({ ours }) => figure(ours.nanoseconds)).join('/');
  return line([
    labelOf(record),
    fastest,
    mostUsed === fastest && mostUsed.trim() ? 'same' : mostUsed,
    times,
  ]);
}

/** The table of some rows, below a sentence for each machine that measured them. */
export function speedTable(records: SpeedRecord[]): string {
  const machineOf = ({ machine, runs }: SpeedRecord): string =>
    `Node ${runs.map(({ node }) => node).join(' and ')} on ${machine}.`;
  return [...new Set(records.map(machineOf))]
    .map((machine) => {
      const lines = records.filter((record) => machineOf(record) === machine).map(speedLine);
      return [machine, '', SPEED_HEAD, ...lines].join('\n');
    })
    .join('\n\n');
}

/** The rows that weigh their structure, on the first Node. */
export function memoryTable(records: SpeedRecord[]): string {
  const lines = records.flatMap((record) => {
    const [{ ours, peers }] = record.runs;
    const [leanest] = peers
      .filter(({ bytes = 0 }) => bytes > LEAST_BYTES)
      .sort((a, b) => a.bytes! - b.bytes!);
    if (ours.bytes === undefined || !leanest) return [];
    return line([labelOf(record), figure(ours.bytes), `${figure(leanest.bytes!)} ${leanest.name}`]);
  });
  return [headOf(['Workload (n)', 'ordkit', 'Leanest peer']), ...lines].join('\n');
}

export function sizeTable(records: SizeRecord[]): string {
  const lines = records.map(({ names, bytes }) =>
    line([names.replace(/\w+/g, '`$&`'), figure(bytes)]),
  );
  return [headOf(['Import', 'Bytes']), ...lines].join('\n');
}

/** A remark for the terminal if a row is under a floor. Targets are not published. */
export function missedTarget(
  { target, floorForMostUsed }: Row,
  record: SpeedRecord,
): string | undefined {
  const isUnder = (standings: Standing[], floor = 0): boolean =>
    standings.some(({ ratio }) => +ratio.toFixed(2) < floor);
  const [floor, aim] = target ?? [];
  if (isUnder(fastestOf(record), floor))
    return `  This row is under its floor of ${floor}.${aim ? ` Its aim is ${aim}.` : ''}`;
  if (!isUnder(mostUsedIn(record), floorForMostUsed)) return undefined;
  return `  Beside ${record.mostUsed}, this row is under its floor of ${floorForMostUsed}.`;
}
