import { condensation, Graph, topologicalLayers } from '@ordkit/graph';
import { linksOf, vertexCountOf, type Links } from '../packed/packed-graph';

/** For each vertex, its layer from 0 and one fixed member of its strongly connected group. */
export interface Strata {
  leaderOf: Int32Array;
  layerOf: Int32Array;
}

/** Groups the vertices that need each other, and puts each group after all it needs. O(V + E). */
export function stratify(needs: Links): Strata {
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
