import { checkNoOptions } from '#common/extra-arguments.js';
import type { Graph } from '../graph.js';
import { storeOf } from '../storage/access.js';
import { INCOMING } from '../storage/layout.js';
import { relatives } from './reach.js';

/**
 * Returns every other vertex that can reach `vertex`, nearest first.
 * O(those vertices and their edges).
 */
export function ancestors<T>(graph: Graph<T>, vertex: T): T[] {
  const action = 'list ancestors';
  checkNoOptions(action, arguments[2]);
  return relatives(action, storeOf(action, graph), vertex, INCOMING);
}
