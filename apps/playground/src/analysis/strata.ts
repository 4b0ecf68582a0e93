import { condensation, Graph, topologicalLayers } from '@ordkit/graph';
import { linksOf, vertexCountOf, type Links } from '../packed/packed-graph';

/** For each vertex, its layer from 0 and one fixed member of its strongly connected group. */
export interface Strata {
  leaderOf: Int32Array;
  layerOf: Int32Array;
}

/** A `Graph` can be edited, and pays for that with hundreds of bytes a vertex. */
const MOST_IN_A_GRAPH = 500_000;
const UNFINISHED = -1;

/** Groups the vertices that need each other, and puts each group after all it needs. O(V + E). */
export function stratify(needs: Links): Strata {
  const size = vertexCountOf(needs) + needs.targets.length;
  return size <= MOST_IN_A_GRAPH ? stratifyAsGraph(needs) : stratifyInArrays(needs);
}

/** The way a program would do it. O(V + E). */
export function stratifyAsGraph(needs: Links): Strata {
  const count = vertexCountOf(needs);
  const graph = new Graph<number>();
  for (let vertex = 0; vertex < count; vertex++) {
    graph.addVertex(vertex);
    for (const need of linksOf(needs, vertex)) graph.addEdge(need, vertex);
  }
  const leaderOf = new Int32Array(count);
  const layerOf = new Int32Array(count);
  topologicalLayers(condensation(graph)).forEach((groups, layer) => {
    for (const group of groups) {
      for (const member of group) {
        leaderOf[member] = group[0];
        layerOf[member] = layer;
      }
    }
  });
  return { leaderOf, layerOf };
}

/**
 * The same in 24 bytes a vertex, by the path-based search for strong components. A group is
 * finished only after all that it needs, so its layer is known at once. O(V + E).
 */
export function stratifyInArrays({ starts, targets }: Links): Strata {
  const count = starts.length - 1;
  const leaderOf = new Int32Array(count).fill(UNFINISHED);
  /** Until a vertex is finished, this holds its place in `open` plus 1. */
  const layerOf = new Int32Array(count);
  const open = new Int32Array(count);
  /** The places in `open` at which a group may begin. */
  const bounds = new Int32Array(count);
  /** The vertices of the search's path, and the next link of each. */
  const path = new Int32Array(count);
  const cursors = new Int32Array(count);
  let openCount = 0;
  let boundCount = 0;
  let depth = 0;

  const enter = (vertex: number): void => {
    bounds[boundCount++] = openCount;
    open[openCount++] = vertex;
    layerOf[vertex] = openCount;
    path[depth] = vertex;
    cursors[depth++] = starts[vertex];
  };
  const finish = (first: number): void => {
    let layer = 0;
    for (let place = first; place < openCount; place++) {
      for (let at = starts[open[place]]; at < starts[open[place] + 1]; at++) {
        if (leaderOf[targets[at]] !== UNFINISHED) layer = Math.max(layer, layerOf[targets[at]] + 1);
      }
    }
    for (let place = first; place < openCount; place++) {
      leaderOf[open[place]] = open[first];
      layerOf[open[place]] = layer;
    }
    openCount = first;
  };

  for (let root = 0; root < count; root++) {
    if (leaderOf[root] === UNFINISHED) enter(root);
    while (depth > 0) {
      const vertex = path[depth - 1];
      if (cursors[depth - 1] === starts[vertex + 1]) {
        depth--;
        if (open[bounds[boundCount - 1]] === vertex) finish(bounds[--boundCount]);
        continue;
      }
      const need = targets[cursors[depth - 1]++];
      if (leaderOf[need] !== UNFINISHED) continue;
      if (layerOf[need] === 0) enter(need);
      else while (bounds[boundCount - 1] >= layerOf[need]) boundCount--;
    }
  }
  return { leaderOf, layerOf };
}
