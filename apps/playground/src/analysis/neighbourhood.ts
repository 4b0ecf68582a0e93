import { compareNames, nameAt, namesWith } from '../packed/names';
import { linksOf, vertexCountOf, type Links, type PackedGraph } from '../packed/packed-graph';

const UNSEEN = -1;

/**
 * Every vertex whose name or alias holds the text. Exact matches come first, with any version of a
 * package counting as one, and then the shortest names. O(size + matches × log matches).
 */
export function findVertices(
  { names, aliases }: Pick<PackedGraph, 'names' | 'aliases'>,
  text: string,
): number[] {
  const wanted = text.toLowerCase();
  const found = new Set(namesWith(names, text));
  for (const [vertex, alias] of aliases)
    if (alias.toLowerCase().includes(wanted)) found.add(vertex);
  const distanceOf = (name: string | undefined): number => {
    if (name === undefined || !name.toLowerCase().includes(wanted)) return Number.MAX_SAFE_INTEGER;
    if (name === text) return -2;
    if (name.toLowerCase() === wanted) return -1;
    return name.toLowerCase().startsWith(`${wanted}@`) ? 0 : name.length;
  };
  return Array.from(found, (vertex) => ({
    vertex,
    distance: Math.min(distanceOf(nameAt(names, vertex)), distanceOf(aliases.get(vertex))),
  }))
    .sort(
      (left, right) =>
        left.distance - right.distance || compareNames(names, left.vertex, right.vertex),
    )
    .map(({ vertex }) => vertex);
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
