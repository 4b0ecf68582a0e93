import { checkCount } from '../limits';

/** A graph as plain data that a worker can send. A vertex is an index into `names`. */
export interface NamedGraph {
  names: string[];
  /** What comes directly before each vertex. */
  needs: number[][];
  /** The package names of workspaces, which go by their folders. */
  aliases: Map<number, string>;
  /** Whether known dependencies were reversed, so that `needs` lead to what needs a vertex. */
  isBackwards: boolean;
}

/** The same links the other way round. O(V + E). */
export function reversed(links: number[][]): number[][] {
  const back = links.map((): number[] => []);
  links.forEach((ends, vertex) => ends.forEach((end) => back[end].push(vertex)));
  return back;
}

/** Collects the vertices and edges that a reader finds. Each call costs O(length of its names). */
export class GraphBuilder {
  readonly ids = new Map<string, number>();
  /** Whether the format says what needs what, as a lockfile does and an arrow does not. */
  isDirectionKnown = false;
  /** What to call the vertices that were added by an id. */
  labels = new Map<string, string>();
  readonly #needs: number[][] = [];
  readonly #aliases = new Map<number, string>();
  #edgeCount = 0;

  addVertex(name: string): number {
    if (!this.ids.has(name)) this.ids.set(name, this.#needs.push([]) - 1);
    checkCount('vertices', this.ids.size);
    return this.ids.get(name)!;
  }

  addEdge(earlier: string, later: string): void {
    checkCount('edges', ++this.#edgeCount);
    const need = this.addVertex(earlier);
    this.#needs[this.addVertex(later)].push(need);
  }

  /** Gives a vertex a second name to be found by, unless it has one. */
  addAlias(name: string, alias: string): void {
    const vertex = this.ids.get(name);
    if (vertex !== undefined && !this.#aliases.has(vertex)) this.#aliases.set(vertex, alias);
  }

  /** The graph, with each edge once. O(V + E). */
  finish(isReversed = false): NamedGraph {
    const needs = this.#needs.map((ends) => [...new Set(ends)]);
    return {
      names: Array.from(this.ids.keys(), (name) => this.labels.get(name) ?? name),
      needs: isReversed ? reversed(needs) : needs,
      aliases: this.#aliases,
      isBackwards: isReversed && this.isDirectionKnown,
    };
  }
}
