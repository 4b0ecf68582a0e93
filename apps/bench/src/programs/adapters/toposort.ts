import { Graph, topologicalSort } from '@ordkit/graph';

export function array<T>(vertices: T[], edges: [T, T][]): T[] {
  const graph = new Graph<T>();
  for (const vertex of vertices) graph.addVertex(vertex);
  for (const [from, to] of edges) graph.addEdge(from, to);
  return topologicalSort(graph);
}
