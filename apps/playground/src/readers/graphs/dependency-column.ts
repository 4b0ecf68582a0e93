import type { NameTable } from '../../packed/names';
import type { GraphBuilder } from '../../packed/packed-graph';
import { counted, excerpt } from '../../text';
import { InputError } from '../input-error';
import type { Source } from '../source';
import { checkWidth, type Body } from '../tables/body';
import { columnsHeaded } from '../tables/columns';

/** The plain headings of a column that lists what each row needs. */
export const DEPENDENCIES_HEADING =
  /^((immediate|direct|task) )?(dependenc(y|ies)|deps|depends( ?(up)?on)?|requires|needs|prerequisites?|prereqs?|predecessors?|blocked ?by|waits? ?(for|on)|imports|upstream)( ?(ids?|tasks?|activit(y|ies)))?$/;

/** The plain headings of the column that such a list refers to. */
export const TASK_HEADING =
  /^((task|package|module|job|step|target|activity)( ?(name|id))?|name|id|dependent)$/;
/** What tables write where there is no name. */
export const NOTHING = /^(none|n\/?a|null|[-–—]+)$/i;
/** A planner's "3SS+2d" and "2-4" refer to tasks, but are none. */
const LINK_NOTATION = /^\d+ ?([FS]{2}|-\d+$)/;

/** An id without the ".0" that a spreadsheet gives the numbers of a column with gaps. O(length). */
export function wholeId(cell: string): string {
  return cell.replace(/^(\d+)\.0$/, '$1');
}

/** The column that the lists refer to: the one that has most of their names, or else by heading. */
export function findTaskColumn({ top, width, header }: Body, list: number): number | undefined {
  const others = [...Array(width).keys()].filter((column) => column !== list);
  const mentioned = new Set(top.flatMap(({ cells }) => itemsOf(cells[list] ?? '')));
  for (const item of [...mentioned])
    for (const word of item.split(/\s+/)) mentioned.add(wholeId(word));
  const headed = columnsHeaded(header, TASK_HEADING);
  // Durations match numbered tasks by chance, so a heading outranks any count.
  const candidates = headed.length > 0 ? headed : others;
  const counts = candidates.map(
    (column) =>
      new Set(
        top
          .map(({ cells }) => cells[column])
          .filter((cell = '') => mentioned.has(cell) || mentioned.has(wholeId(cell))),
      ).size,
  );
  const most = Math.max(...counts);
  const best = candidates.filter((_, at) => counts[at] === most);
  const isShown = headed.length > 0 || most > 0 || mentioned.size === 0;
  return best.length === 1 && isShown ? best[0] : undefined;
}

/** Whether cells of one column name several of the other's. O(top rows). */
export function holdsLists({ top }: Body, list: number, task: number): boolean {
  const tasks = new Set(top.map(({ cells }) => cells[task]));
  return top.some(({ cells }) => {
    const items = itemsOf(cells[list] ?? '');
    return items.length > 1 && !tasks.has(cells[list]) && items.every((item) => tasks.has(item));
  });
}

/** Adds an edge from each name in a row's list to its task, or back if they are followers. O(size). */
export function addDependencies(
  source: Source,
  graph: GraphBuilder,
  body: Body,
  list: number,
  task: number,
  areFollowers = false,
): void {
  // Among numbered tasks, "Total" is a spreadsheet's sum even if its list names a task.
  const isTotal = (cells: string[]): boolean =>
    /^totals?$/i.test(cells[task]) && (!cells[list] || /^\d+(\.0)?$/.test(body.top[0].cells[task]));
  // The tasks come first, since only they can show whether "unit tests" is one name or two.
  body.forEach((row) => {
    checkWidth(row, body.width);
    if (!row.cells[task]) throw new InputError('the name is missing', row.line);
    if (isTotal(row.cells)) source.skip('total', row.line);
    else graph.addVertex(row.cells[task]);
  });
  const taskCount = graph.names.size;
  const isTask = (name: string): boolean => {
    const id = graph.names.find(name);
    return id >= 0 && id < taskCount;
  };
  const areTasksNumbered = /^\d+$/.test(graph.names.at(0));
  body.forEach(({ cells, line }) => {
    if (isTotal(cells)) return;
    for (const name of namesIn(cells[list] ?? '', isTask)) {
      if (
        !isTask(name) &&
        (LINK_NOTATION.test(name) || (!areTasksNumbered && /^\d+$/.test(name)))
      ) {
        throw new InputError(
          `${excerpt(name)} is no task of this table; list plain names or ids from its rows`,
          line,
        );
      }
      if (areFollowers) graph.addEdge(cells[task], name);
      else graph.addEdge(name, cells[task]);
    }
  });
  noteStrangers(source, graph.names, taskCount);
}

function namesIn(cell: string, isTask: (name: string) => boolean): string[] {
  if (isTask(cell)) return [cell];
  // With a decimal comma, the id 1 is written as "1,0".
  const hasDecimalComma = /^\d+,0$/.test(cell) && !isTask('0');
  if (hasDecimalComma) return namesIn(cell.slice(0, -2), isTask);
  return itemsOf(cell).flatMap((item) => {
    if (isTask(item)) return [item];
    const respelled = [wholeId(item), `${item}.0`].find(
      (id) => /^\d+(\.0)?$/.test(id) && isTask(id),
    );
    if (respelled) return [respelled];
    const words = item.split(/\s+(?:and\s+)?/);
    if (words.every(isTask)) return words;
    return NOTHING.test(item) ? [] : [item];
  });
}

/** The items of "a, b", "a; b" or "['a', 'b']". */
function itemsOf(cell: string): string[] {
  const items = cell.replace(/^\[(.*)\]$/s, '$1').split(/[,;|\n]/);
  return items.map((item) => item.trim().replace(/^(["'])(.*)\1$/, '$2')).filter(Boolean);
}

/** A dependency without a row may be a misspelling. */
function noteStrangers(source: Source, names: NameTable, taskCount: number): void {
  if (names.size === taskCount) return;
  const count = counted(names.size - taskCount, 'dependency', 'dependencies');
  source.say(`Added ${count} with no row, such as ${excerpt(names.at(taskCount))}.`);
}
