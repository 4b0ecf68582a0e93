import { nSmallest } from '@ordkit/heap';
import { compareNames, nameAt, namesWith, type Names } from '../packed/names';
import { linksOf, vertexCountOf, type Links } from '../packed/packed-graph';

const UNSEEN = -1;

/** The best `count` matches of a search: the shortest names, since those are nearest to it. O(size). */
export function findVertices(names: Names, text: string, count: number): number[] {
  return nSmallest(
    count,
    namesWith(names, text),
    (left, right) =>
      nameAt(names, left).length - nameAt(names, right).length || compareNames(names, left, right),
  );
}

/**
 * Why a vertex is there: the shortest chain down to it from a vertex that nothing needs. If only
 * cycles need it, there is none. O(V + E).
 */
export function chainTo(neededBy: Links, vertex: number): number[] | undefined {
  const cameFrom = new Int32Array(vertexCountOf(neededBy)).fill(UNSEEN);
  cameFrom[vertex] = vertex;
  const queue = [vertex];
  for (const current of queue) {
    const dependants = linksOf(neededBy, current);
    if (dependants.every((dependant) => dependant === current)) {
      const chain = [current];
      while (chain.at(-1) !== vertex) chain.push(cameFrom[chain.at(-1)!]);
      return chain;
    }
    for (const dependant of dependants) {
      if (cameFrom[dependant] !== UNSEEN) continue;
      cameFrom[dependant] = current;
      queue.push(dependant);
    }
  }
  return undefined;
}

/** The vertex with the most edges. O(V). */
export function bestConnected(needs: Links, neededBy: Links): number {
  const degreeOf = (vertex: number): number =>
    needs.starts[vertex + 1] -
    needs.starts[vertex] +
    neededBy.starts[vertex + 1] -
    neededBy.starts[vertex];
  let best = 0;
  for (let vertex = 1; vertex < vertexCountOf(needs); vertex++) {
    if (degreeOf(vertex) > degreeOf(best)) best = vertex;
  }
  return best;
}
