import { checkNoOptions } from '#common/extra-arguments.js';
import type { Graph } from '../graph.js';
import { Walk } from './walk.js';

/**
 * Lazily yields `start` and what it reaches in preorder, following edges in the order added. The
 * loop may edit the graph. Vertices that it adds or removes are skipped.
 * O(the vertices yielded and their edges).
 */
export function depthFirst<T>(graph: Graph<T>, start: T): IterableIterator<T> {
  checkNoOptions('traverse', arguments[2]);
  return walkBranches(new Walk(graph, start), start);
}

function* walkBranches<T>(walk: Walk<T>, start: T): IterableIterator<T> {
  const stack = [start];
  while (stack.length) {
    const vertex = stack.pop() as T;
    if (!walk.claim(vertex) || !walk.isPresent(vertex)) continue;
    yield vertex;
    for (const successor of walk.successors(vertex).reverse()) stack.push(successor);
  }
}
