import fc from 'fast-check';
import { Graph, type Edge } from '../src/index.js';

/** The plainest graph there is, to compare with: two arrays, searched from end to end. */
export class Model {
  vertices: number[] = [];
  edges: Edge<number>[] = [];

  constructor(readonly directed: boolean) {}

  findEdge(from: number, to: number): Edge<number> | undefined {
    return this.edges.find(
      ([a, b]) => (a === from && b === to) || (!this.directed && a === to && b === from),
    );
  }

  addVertex(vertex: number): void {
    if (!this.vertices.includes(vertex)) this.vertices.push(vertex);
  }

  addEdge(from: number, to: number, weight: number): void {
    this.addVertex(from);
    this.addVertex(to);
    const edge = this.findEdge(from, to);
    if (edge) edge[2] = weight;
    else this.edges.push([from, to, weight]);
  }

  removeEdge(from: number, to: number): boolean {
    const edge = this.findEdge(from, to);
    this.edges = this.edges.filter((other) => other !== edge);
    return edge !== undefined;
  }

  removeVertex(vertex: number): boolean {
    const wasThere = this.vertices.includes(vertex);
    this.vertices = this.vertices.filter((other) => other !== vertex);
    this.edges = this.edges.filter(([a, b]) => a !== vertex && b !== vertex);
    return wasThere;
  }

  successors(vertex: number): number[] {
    return this.edges.flatMap(([a, b]) =>
      a === vertex ? [b] : !this.directed && b === vertex ? [a] : [],
    );
  }

  predecessors(vertex: number): number[] {
    if (!this.directed) return this.successors(vertex);
    return this.edges.filter(([, b]) => b === vertex).map(([a]) => a);
  }

  /** What one or more edges lead to, nearest first. Holds `start` only if it can be returned to. */
  reachable(start: number): number[] {
    const found = this.successors(start);
    for (const vertex of found) {
      for (const next of this.successors(vertex)) if (!found.includes(next)) found.push(next);
    }
    return found;
  }

  /** Bellman and Ford's distances. */
  distances(start: number): Map<number, number> {
    const best = new Map(this.vertices.map((vertex) => [vertex, vertex === start ? 0 : Infinity]));
    for (let round = 0; round < this.vertices.length; round++) {
      for (const [a, b, weight] of this.edges) {
        best.set(b, Math.min(best.get(b)!, best.get(a)! + weight));
        if (!this.directed) best.set(a, Math.min(best.get(a)!, best.get(b)! + weight));
      }
    }
    return best;
  }
}

/** A model in which these edges lead both ways. */
export function withoutDirections(vertices: number[], edges: Edge<number>[]): Model {
  return Object.assign(new Model(false), { vertices, edges });
}

/** The sum of the weights along a path. It is NaN if a step is not an edge. */
export function weightAlong<T>(graph: Graph<T>, path: T[]): number {
  return path.slice(1).reduce((sum, to, step) => sum + graph.getEdgeWeight(path[step], to)!, 0);
}

export interface Edit {
  kind: 'addEdge' | 'addVertex' | 'removeEdge' | 'removeVertex';
  from: number;
  to: number;
  weight: number;
}

export interface Pair {
  graph: Graph<number>;
  model: Model;
}

/** Edits among `vertexCount` vertices. Long lists make the storage grow and compact. */
export function edits(vertexCount: number, maxLength: number): fc.Arbitrary<Edit[]> {
  const vertex = fc.noBias(fc.nat(vertexCount - 1));
  const kind = fc.oneof(
    { arbitrary: fc.constant('addEdge'), weight: 7 },
    { arbitrary: fc.constant('addVertex'), weight: 1 },
    { arbitrary: fc.constant('removeEdge'), weight: 2 },
    { arbitrary: fc.constant('removeVertex'), weight: 2 },
  );
  const edit = fc.record({ kind, from: vertex, to: vertex, weight: fc.nat(9) });
  return fc.array(edit, { maxLength, size: 'max' });
}

/** Makes one edit to both, and tells whether they answered alike. */
export function apply({ graph, model }: Pair, { kind, from, to, weight }: Edit): boolean {
  if (kind === 'removeEdge') return graph.removeEdge(from, to) === model.removeEdge(from, to);
  if (kind === 'removeVertex') return graph.removeVertex(from) === model.removeVertex(from);
  model[kind](from, to, weight);
  return (kind === 'addVertex' ? graph.addVertex(from) : graph[kind](from, to, weight)) === graph;
}

/** A graph and its model after the same random edits. */
export function editedGraphs(
  ...kinds: ('acyclic' | 'directed' | 'undirected')[]
): fc.Arbitrary<Pair> {
  const lists = fc.oneof(edits(6, 20), edits(24, 60), edits(20, 300));
  return fc.tuple(fc.constantFrom(...kinds), lists).map(([kind, list]) => {
    const directed = kind !== 'undirected';
    const pair = { graph: new Graph<number>({ directed }), model: new Model(directed) };
    for (const edit of list) {
      const [from, to] = [Math.min(edit.from, edit.to), Math.max(edit.from, edit.to) + 1];
      apply(pair, kind === 'acyclic' ? { ...edit, from, to } : edit);
    }
    return pair;
  });
}

/** A graph of one-letter vertices, from edges written as in `'ab bc'`. */
export function letters(edges: string, directed: boolean = true): Graph<string> {
  const pairs = edges.split(' ').map(([from, to]) => [from, to] as const);
  return Graph.from(pairs, { directed });
}

/** Whether a path is closed, follows edges, and passes no vertex twice. */
export function isCycleOf<T>(graph: Graph<T>, cycle: T[]): boolean {
  return (
    cycle.length > 1 &&
    (graph.directed || cycle.length !== 3) &&
    cycle[0] === cycle.at(-1) &&
    new Set(cycle).size === cycle.length - 1 &&
    cycle.slice(1).every((to, step) => graph.hasEdge(cycle[step], to))
  );
}

/** What a call throws. */
export function thrownBy<E = Error>(call: () => unknown): E {
  try {
    call();
  } catch (error) {
    return error as E;
  }
  throw new Error('Expected the call to throw');
}
