import type { Group, Row } from './workload.js';

/** The start of a table of results: its heading, and a sentence that names its machine. */
export const headingOf = (group: Group, machine: string): string => `### ${group}\n\n${machine}.\n`;

/** The machine that the page names for a group's table. */
export const machineOf = (page: string, group: Group): string =>
  new RegExp(`^### ${group}\\n\\n(.+)\\.$`, 'm').exec(page)![1];

/** The tables that would hold figures from two machines if only the measured rows were replaced. */
export function mixedTables(page: string, machine: string, rows: Row[], measured: Row[]): Group[] {
  return [...new Set(measured.map(({ group }) => group))].filter(
    (group) =>
      machineOf(page, group) !== machine &&
      rows.some((row) => row.group === group && !measured.includes(row)),
  );
}
