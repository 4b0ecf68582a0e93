import { checkNoOptions } from '#common/extra-arguments.js';
import type { Graph } from '../graph.js';
import { Walk } from './walk.js';

/**
 * Lazily yields `start` and what it reaches, nearest first. The loop may edit the graph. Vertices
 * that it adds or removes are skipped. O(the vertices yielded and their edges).
 */
export function breadthFirst<T>(graph: Graph<T>, start: T): IterableIterator<T> {
  checkNoOptions('traverse', arguments[2]);
  return walkLevels(new Walk(graph, start), start);
}

function* walkLevels<T>(walk: Walk<T>, start: T): IterableIterator<T> {
  let level = walk.claim(start) ? [start] : [];
  while (level.length) {
    const nextLevel: T[] = [];
    for (const vertex of level) {
      if (walk.isPresent(vertex)) yield vertex;
      for (const successor of walk.successors(vertex)) {
        if (walk.claim(successor)) nextLevel.push(successor);
      }
    }
    level = nextLevel;
  }
}
