import { checkNoOptions } from '#common/extra-arguments.js';
import type { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { OUTGOING } from '../storage/layout.js';
import { relatives } from './reach.js';

/**
 * Returns every other vertex that `vertex` can reach, nearest first.
 * O(those vertices and their edges).
 */
export function descendants<T>(graph: Graph<T>, vertex: T): T[] {
  const action = 'list descendants';
  checkNoOptions(action, arguments[2]);
  return relatives(action, storeOf(action, graph), vertex, OUTGOING);
}
