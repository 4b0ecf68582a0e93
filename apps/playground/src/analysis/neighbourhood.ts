import type { NamedGraph } from '../readers/graphs/builder';
import { compareText } from '../text';

const UNSEEN = -1;

/**
 * Every vertex whose name or alias holds the text. Exact matches come first, with any version of a
 * package counting as one, and then the shortest names. O(size + matches × log matches).
 */
export function findVertices(
  { names, aliases }: Pick<NamedGraph, 'names' | 'aliases'>,
  text: string,
): number[] {
  const wanted = text.toLowerCase();
  const distanceOf = (name = ''): number => {
    if (!name.toLowerCase().includes(wanted)) return Infinity;
    if (name === text) return -2;
    if (name.toLowerCase() === wanted) return -1;
    return name.toLowerCase().startsWith(`${wanted}@`) ? 0 : name.length;
  };
  const distances = names.map((name, at) =>
    Math.min(distanceOf(name), distanceOf(aliases.get(at))),
  );
  return [...names.keys()]
    .filter((vertex) => distances[vertex] < Infinity)
    .sort((a, b) => distances[a] - distances[b] || compareText(names[a], names[b]));
}

/**
 * Why a vertex is there: the shortest chain down to it from a vertex that nothing needs. If only
 * cycles need it, there is none. O(V + E).
 */
export function chainTo(neededBy: number[][], vertex: number): number[] | undefined {
  const cameFrom = new Int32Array(neededBy.length).fill(UNSEEN);
  cameFrom[vertex] = vertex;
  const queue = [vertex];
  for (const current of queue) {
    const dependants = neededBy[current];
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
export function bestConnected(needs: number[][], neededBy: number[][]): number {
  const degreeOf = (vertex: number): number => needs[vertex].length + neededBy[vertex].length;
  let best = 0;
  for (let vertex = 1; vertex < needs.length; vertex++) {
    if (degreeOf(vertex) > degreeOf(best)) best = vertex;
  }
  return best;
}
