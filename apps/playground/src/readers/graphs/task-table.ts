import { counted, excerpt } from '../../text';
import { InputError } from '../input-error';
import type { Source } from '../source';
import { checkWidth, type Body } from '../tables/body';
import type { GraphBuilder } from './builder';
import { itemsOf, NOTHING, wholeId } from './task-columns';

/** A planner's "3SS+2d" and "2-4" refer to tasks, but are none. */
const LINK_NOTATION = /^[A-Z]?\d+ ?[FS]{2}|^\d+-\d+$/;

/** Adds an edge from each name in a row's list to its task, or back if they are followers. O(size). */
export function addDependencies(
  source: Source,
  graph: GraphBuilder,
  body: Body,
  [list, task]: number[],
  areFollowers = false,
): void {
  const areNumbered = /^\d+$/.test(wholeId(body.top[0].cells[task] ?? ''));
  // Among numbered tasks, "Total" is a spreadsheet's sum even if its list names a task.
  const isTotal = (cells: string[]): boolean =>
    /^totals?$/i.test(cells[task]) && (!cells[list] || areNumbered);
  // The tasks come first, since only they can show whether "unit tests" is one name or two.
  body.forEach((row) => {
    checkWidth(row, body.width);
    if (!row.cells[task]) throw new InputError('the name is missing', row.line);
    if (isTotal(row.cells)) source.skip('total', row.line);
    else graph.addVertex(row.cells[task]);
  });
  const taskCount = graph.ids.size;
  const isTask = (name: string): boolean => (graph.ids.get(name) ?? Infinity) < taskCount;
  body.forEach(({ cells, line }) => {
    for (const name of isTotal(cells) ? [] : namesIn(cells[list] ?? '', isTask)) {
      if (!isTask(name) && (LINK_NOTATION.test(name) || (!areNumbered && /^\d+$/.test(name)))) {
        const advice = 'list plain names or ids from its rows';
        throw new InputError(`${excerpt(name)} is no task of this table; ${advice}`, line);
      }
      if (areFollowers) graph.addEdge(cells[task], name);
      else graph.addEdge(name, cells[task]);
    }
  });
  // A dependency without a row may be a misspelling.
  const strangers = [...graph.ids.keys()].slice(taskCount);
  if (strangers.length === 0) return;
  const count = counted(strangers.length, 'dependency', 'dependencies');
  source.say(`Added ${count} with no row, such as ${excerpt(strangers[0])}.`);
}

function namesIn(cell: string, isTask: (name: string) => boolean): string[] {
  if (isTask(cell)) return [cell];
  // With a decimal comma, the id 1 is written as "1,0".
  return itemsOf(isTask('0') ? cell : wholeId(cell)).flatMap((item) => {
    const spelling = [item, wholeId(item), item.replace(/^\d+$/, '$&.0')].find(isTask);
    if (spelling) return [spelling];
    const words = item.split(/\s*[&+]\s*|\s+(?:and\s+)?/);
    if (words.every(isTask)) return words;
    return NOTHING.test(item) || item === '0' ? [] : [item];
  });
}
