import type { Body } from '../tables/body';
import { columnsHeaded } from '../tables/columns';

/** The plain headings of a column that lists what each row needs. */
export const DEPENDENCIES_HEADING =
  /^((immediate|direct|task) )?(dependenc(y|ies)|deps|depends( ?(up)?on)?|requires|needs|prerequisites?|prereqs?|predecessors?|blocked ?by|waits? ?(for|on)|imports|upstream)( ?(ids?|tasks?|activit(y|ies)))?$/;
/** These settle which column has the tasks only where the lists do not. */
export const TASK_HEADING =
  /^((task|package|module|job|step|target|activity)( ?(name|id))?|name|id|dependent)$/;
/** What tables write where there is no name. */
export const NOTHING = /^(none|nil|n\/?a|null|[-–—]+)$/i;
/** Each pair of columns is compared, so a wider table needs a heading or an option. */
const MOST_COMPARED = 30;

/** An id without the ".0" that a spreadsheet gives the numbers of a column with gaps. O(length). */
export function wholeId(cell: string): string {
  return cell.replace(/^(\d+)[.,]0$/, '$1');
}

/** The items of "a, b", "a; b" or "['a', 'b']". O(length). */
export function itemsOf(cell: string): string[] {
  const items = cell.replace(/^\[(.*)\]$/s, '$1').split(/[,;|\n]/);
  return items.map((item) => item.trim().replace(/^(["'])(.*)\1$/, '$2')).filter(Boolean);
}

/** The column whose values the cells of `list` name. O(top rows). */
export function findTaskColumn({ top, width, header }: Body, list: number): number | undefined {
  const items = top.flatMap(({ cells: { [list]: cell = '' } }) => [cell, ...itemsOf(cell)]);
  const named = new Set(items.flatMap((item) => [item, ...item.split(/\s+/)]).map(wholeId));
  named.delete('');
  const headed = columnsHeaded(header, TASK_HEADING);
  const counts = [...Array(width).keys()].map((column) => {
    const values = top.map(({ cells }) => wholeId(cells[column] ?? ''));
    // Durations match numbered tasks by chance. Ids stand first, or are headed as such.
    const isMeasures =
      column > 0 && !headed.includes(column) && values.every((value) => /^\d*$/.test(value));
    return column === list || isMeasures
      ? -1
      : new Set(values.filter((value) => named.has(value) && !NOTHING.test(value))).size;
  });
  const most = counts.reduce((a, b) => Math.max(a, b));
  const best = [...counts.keys()].filter((column) => counts[column] === most);
  if (best.length === 1 && (most > 0 || named.size === 0)) return best[0];
  const bestHeaded = headed.filter((column) => counts[column] === most);
  return bestHeaded.length === 1 ? bestHeaded[0] : undefined;
}

/**
 * Under unknown headings, the one pair of columns in which each row lists only rows above it. Lists
 * that name later rows could be of either dependencies or followers. O(top rows × columns²).
 */
export function findUnheadedLists(body: Body): number[] | undefined {
  const { top, width, header } = body;
  const pairs = [...Array(header && width <= MOST_COMPARED ? width : 0).keys()].flatMap((list) => {
    const task = findTaskColumn(body, list);
    if (task === undefined) return [];
    const above = new Set<string>();
    const looksUp = top.every(({ cells: { [list]: cell = '', [task]: name = '' } }) => {
      const isKnown = (item: string): boolean => above.has(wholeId(item)) || NOTHING.test(item);
      const isFine =
        (isKnown(cell) || itemsOf(cell).every(isKnown)) && name && !above.has(wholeId(name));
      above.add(wholeId(name));
      return isFine;
    });
    return looksUp && top.some(({ cells }) => cells[list] && !NOTHING.test(cells[list]))
      ? [[list, task]]
      : [];
  });
  return pairs.length === 1 ? pairs[0] : undefined;
}

/** Whether cells of one column name several of the other's. O(top rows). */
export function holdsLists({ top }: Body, list: number, task: number): boolean {
  const tasks = new Set(top.map(({ cells }) => cells[task]));
  return top.some(({ cells }) => {
    const items = itemsOf(cells[list] ?? '');
    return items.length > 1 && !tasks.has(cells[list]) && items.every((item) => tasks.has(item));
  });
}
