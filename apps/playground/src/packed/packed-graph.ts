import { checkCount } from '../readers/limits';
import { IntList } from './int-list';
import { NameTable, type Names } from './names';

/** Vertex `v` is linked to `targets` from `starts[v]` up to `starts[v + 1]`. */
export interface Links {
  starts: Int32Array;
  targets: Int32Array;
}

/** A graph that no longer changes, at four bytes an edge. `needs` lead to what comes earlier. */
export interface PackedGraph {
  names: Names;
  needs: Links;
  /** The package names of workspaces, which go by their folders. */
  aliases: Map<number, string>;
  /** Whether known dependencies were reversed, so that `needs` lead to what needs a vertex. */
  isBackwards: boolean;
}

/** O(1). */
export function vertexCountOf({ starts }: Links): number {
  return starts.length - 1;
}

/** What one vertex is linked to. O(1). */
export function linksOf({ starts, targets }: Links, vertex: number): Int32Array {
  return targets.subarray(starts[vertex], starts[vertex + 1]);
}

/** The same links the other way round. O(V + E). */
export function reversed({ starts, targets }: Links): Links {
  const sources = new Int32Array(targets.length);
  for (let vertex = 0; vertex + 1 < starts.length; vertex++) {
    sources.fill(vertex, starts[vertex], starts[vertex + 1]);
  }
  return groupBySource(targets, sources, starts.length - 1);
}

/** Collects the vertices and edges that a reader finds. */
export class GraphBuilder {
  readonly names = new NameTable();
  readonly #earlier = new IntList();
  readonly #later = new IntList();
  readonly #aliases = new Map<number, string>();
  /** Whether the format says what needs what, as a lockfile does and an arrow does not. */
  isDirectionKnown = false;

  /** O(length). */
  addVertex(name: string): number {
    const vertex = this.names.add(name);
    checkCount('vertices', this.names.size);
    return vertex;
  }

  /** O(length). */
  addEdge(earlier: string, later: string): void {
    checkCount('edges', this.#earlier.length + 1);
    this.#earlier.push(this.addVertex(earlier));
    this.#later.push(this.addVertex(later));
  }

  /** Gives a vertex a second name to be found by, unless it has one. O(length). */
  addAlias(name: string, alias: string): void {
    const vertex = this.names.find(name);
    if (vertex >= 0 && !this.#aliases.has(vertex)) this.#aliases.set(vertex, alias);
  }

  /** The graph, with each edge once. O(V + E). */
  finish(isReversed = false): PackedGraph {
    const ends = [this.#later.view(), this.#earlier.view()];
    const [sources, targets] = isReversed ? ends.reverse() : ends;
    const needs = withoutRepeats(groupBySource(sources, targets, this.names.size));
    return {
      names: this.names.finish(),
      needs,
      aliases: this.#aliases,
      isBackwards: isReversed && this.isDirectionKnown,
    };
  }
}

/** A counting sort, which keeps the order of each vertex's links. */
export function groupBySource(sources: Int32Array, ends: Int32Array, count: number): Links {
  const starts = new Int32Array(count + 1);
  for (let at = 0; at < sources.length; at++) starts[sources[at]]++;
  for (let vertex = 1; vertex <= count; vertex++) starts[vertex] += starts[vertex - 1];
  const targets = new Int32Array(ends.length);
  for (let at = ends.length - 1; at >= 0; at--) targets[--starts[sources[at]]] = ends[at];
  return { starts, targets };
}

/** Works in place. */
function withoutRepeats({ starts, targets }: Links): Links {
  const count = starts.length - 1;
  const lastSource = new Int32Array(count).fill(-1);
  let kept = 0;
  for (let vertex = 0; vertex < count; vertex++) {
    const start = starts[vertex];
    starts[vertex] = kept;
    for (let at = start; at < starts[vertex + 1]; at++) {
      if (lastSource[targets[at]] === vertex) continue;
      lastSource[targets[at]] = vertex;
      targets[kept++] = targets[at];
    }
  }
  starts[count] = kept;
  return { starts, targets: targets.subarray(0, kept) };
}
