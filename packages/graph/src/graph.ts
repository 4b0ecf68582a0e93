import { checkFlag, checkFunction, checkIterable, checkNumber } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { describe } from '#common/describe.js';
import { refuseNumber, refuseType } from '#common/errors.js';
import { refuseArguments } from '#common/extra-arguments.js';
import { checkOptions, NO_OPTIONS, type OptionNames } from '#common/options.js';
import { readJSON, writeJSON, type GraphJSON } from './json.js';
import { exposeStore } from './storage/access.js';
import { INCOMING, OUTGOING, weightSlot } from './storage/layout.js';
import { Store } from './storage/store.js';

/** An edge, as `edges()` returns it. */
export type Edge<T> = [from: T, to: T, weight: number];

/** An edge as `Graph.from` takes it. The weight defaults to 1. */
export type EdgeInput<T, E = unknown> = readonly [
  from: T,
  to: T,
  weight?: number | undefined,
  data?: E | undefined,
];

/** The options of `new Graph`. */
export interface GraphOptions {
  /** Whether edges have a direction. Defaults to `true`. */
  directed?: boolean | undefined;
}

/** The options of `Graph.from`. */
export interface GraphFromOptions<T> extends GraphOptions {
  /** Vertices to add before the edges. They keep this order, and may have no edges. */
  vertices?: Iterable<T> | undefined;
  /**
   * Gives the weight of an edge that comes again, as `Math.min` does. The data follows the weight that it
   * returns, or else the later edge. Without it, an edge that comes again with another weight throws.
   */
  merge?: ((earlier: number, later: number) => number) | undefined;
}

/** Another name for `Graph`. */
export type IGraph<T, E = unknown> = Graph<T, E>;

const OPTIONS: OptionNames<GraphOptions> = { directed: true };

const FROM_OPTIONS: OptionNames<GraphFromOptions<unknown>> = {
  directed: true,
  vertices: true,
  merge: true,
};

/**
 * A directed or undirected graph whose edges have a weight and may have data. Any value is a vertex,
 * and vertices compare as `Map` keys do. Vertices and edges keep the order in which they were added.
 * O(V + E) memory.
 */
export class Graph<T, E = unknown> extends Collection<T> {
  #store: Store<T>;

  /** Creates an empty graph. O(1). */
  constructor(options: GraphOptions = NO_OPTIONS) {
    super();
    checkOptions('create Graph', options, OPTIONS);
    const { directed = true } = options;
    checkFlag('create Graph', 'directed', directed);
    this.#store = new Store(directed);
    exposeStore(this, () => this.#store);
  }

  /** Creates a graph from `[from, to, weight?, data?]` edges. O(V + E). */
  static from<T, E = unknown>(
    edges: Iterable<EdgeInput<T, E>>,
    options: GraphFromOptions<T> = NO_OPTIONS,
  ): Graph<T, E> {
    checkIterable('create Graph', 'edges', edges);
    checkOptions('create Graph', options, FROM_OPTIONS);
    const { directed, vertices = [], merge } = options;
    if (merge !== undefined) checkFunction('create Graph', 'merge', merge);
    const graph = emptyGraph<T, E>({ directed });
    checkIterable('create Graph', 'vertices', vertices);
    for (const vertex of vertices) graph.addVertex(vertex);
    // Looking for repeats builds the edge index, which a graph without weights may never need.
    let looksForRepeats = merge !== undefined;
    for (const edge of edges) {
      if (!Array.isArray(edge) || edge.length < 2 || edge.length > 4) {
        refuseType('create Graph', 'an edge must be [from, to, weight?, data?]', edge);
      }
      const [from, to, weight = 1, data] = edge as EdgeInput<T, E>;
      checkNumber('add an edge', 'weight', weight);
      looksForRepeats ||= weight !== 1;
      const earlier = looksForRepeats ? graph.getEdgeWeight(from, to) : undefined;
      const kept = earlier === undefined ? weight : mergeWeights(from, to, earlier, weight, merge);
      graph.addEdge(
        from,
        to,
        kept,
        kept === earlier && kept !== weight ? graph.getEdgeData(from, to) : data,
      );
    }
    return graph;
  }

  /**
   * Restores a graph from the parsed output of `toJSON`. Malformed data throws a TypeError, but the
   * vertices and the edges' data are not checked against `T` and `E`. O(V + E).
   */
  static fromJSON<T = unknown, E = unknown>(data: unknown): Graph<T, E> {
    const graph = emptyGraph<T, E>();
    graph.#store = readJSON(data);
    return graph;
  }

  /** Whether edges have a direction. O(1). */
  get directed(): boolean {
    return this.#store.directed;
  }

  /** The number of vertices, which is the same as `vertexCount`. O(1). */
  get size(): number {
    return this.#store.ids.size;
  }

  /** The number of vertices. O(1). */
  get vertexCount(): number {
    return this.size;
  }

  /** The number of edges. An undirected edge counts once. O(1). */
  get edgeCount(): number {
    return this.#store.edges.count;
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'Graph';
  }

  /** Adds a vertex if it is missing. O(1) amortised. */
  addVertex(vertex: T): this {
    if (arguments.length > 1)
      refuseArguments('add a vertex', 'it takes one vertex, and no data', arguments.length);
    this.#store.intern(vertex);
    return this;
  }

  /**
   * Adds an edge, which means that `from` comes before `to`. Missing vertices are added too. The
   * weight can be any number except NaN. Adding an edge again replaces its weight and data. O(1)
   * amortised.
   */
  addEdge(from: T, to: T, weight: number = 1, data?: E): this {
    checkNumber('add an edge', 'weight', weight);
    this.#store.addEdge(from, to, weight, data);
    return this;
  }

  /**
   * Makes `task` depend on `prerequisite`. It is the same as `addEdge(prerequisite, task)`. O(1)
   * amortised.
   */
  addDependency(task: T, prerequisite: T, weight?: number, data?: E): this {
    return this.addEdge(prerequisite, task, weight, data);
  }

  /** Removes a vertex and its edges, and returns whether it existed. O(degree) amortised. */
  removeVertex(vertex: T): boolean {
    return this.#tidied(this.#store.removeVertex(vertex));
  }

  /**
   * Removes an edge, and returns whether it existed. Its vertices stay in the graph. O(1)
   * amortised.
   */
  removeEdge(from: T, to: T): boolean {
    return this.#tidied(this.#store.removeEdge(from, to));
  }

  /** Whether the vertex is in the graph. O(1). */
  hasVertex(vertex: T): boolean {
    return this.#store.ids.has(vertex);
  }

  /** Whether an edge leads from `from` to `to`. O(1). */
  hasEdge(from: T, to: T): boolean {
    return this.#store.findEdge(from, to) > 0;
  }

  /** The weight of an edge, or `undefined` if there is no such edge. O(1). */
  getEdgeWeight(from: T, to: T): number | undefined {
    const edge = this.#store.findEdge(from, to);
    return edge ? this.#store.edges.weights[weightSlot(edge)] : undefined;
  }

  /** Changes the weight of an edge and keeps its data. An unknown edge throws a RangeError. O(1). */
  setEdgeWeight(from: T, to: T, weight: number): this {
    const action = 'set an edge weight';
    checkNumber(action, 'weight', weight);
    this.#store.setEdgeWeight(action, from, to, weight);
    return this;
  }

  /** The data of an edge, or `undefined` if it has none or there is no such edge. O(1). */
  getEdgeData(from: T, to: T): E | undefined {
    return this.#store.edges.dataOf(this.#store.findEdge(from, to)) as E | undefined;
  }

  /** The number of predecessors. O(1). */
  inDegree(vertex: T): number {
    return this.#store.degree('count predecessors', vertex, INCOMING);
  }

  /** The number of successors. O(1). */
  outDegree(vertex: T): number {
    return this.#store.degree('count successors', vertex, OUTGOING);
  }

  /** The vertices in a new array, in the order added. O(V). */
  vertices(): T[] {
    return Array.from(this.#store.ids.keys());
  }

  /** The edges in a new array, in the order added. An undirected edge is listed once. O(V + E). */
  edges(): Edge<T>[] {
    const { edges, values } = this.#store;
    const found: Edge<T>[] = [];
    edges.forEach((from, to, weight) => found.push([values[from], values[to], weight]));
    return found;
  }

  /** Returns the k direct successors of a vertex, in the order their edges were added. O(k). */
  successors(vertex: T): T[] {
    return this.#store.neighbours('list successors', vertex, OUTGOING);
  }

  /** Returns the k direct predecessors of a vertex, in the order their edges were added. O(k). */
  predecessors(vertex: T): T[] {
    return this.#store.neighbours('list predecessors', vertex, INCOMING);
  }

  /** The same as `vertices()`. O(V). */
  toArray(): T[] {
    return this.vertices();
  }

  /** Removes every vertex and edge. O(1). */
  clear(): void {
    // A search that is under way on the old store learns of the edit by this.
    this.#store.revision++;
    this.#store = new Store(this.directed);
  }

  /** Returns a copy with the same contents in the same order. O(V + E). */
  clone(): Graph<T, E> {
    const graph = emptyGraph<T, E>();
    graph.#store = this.#store.copy();
    return graph;
  }

  /**
   * Returns the graph as plain data. The format is version 2 if an edge has data, and otherwise
   * version 1. A value that JSON would alter throws a TypeError. O(V + E).
   */
  toJSON(): GraphJSON<T, E> {
    return writeJSON(this.#store) as GraphJSON<T, E>;
  }

  /** @internal */
  override ordkitContents(): unknown {
    return {
      directed: this.directed,
      vertices: this.vertices(),
      edges: this.edges().map((edge) => [...edge, this.getEdgeData(edge[0], edge[1])]),
    };
  }

  #tidied(wasRemoved: boolean): boolean {
    if (wasRemoved && this.#store.isWasteful()) this.#store = this.#store.copy();
    return wasRemoved;
  }
}

function emptyGraph<T, E>(options?: GraphOptions): Graph<T, E> {
  return new Graph(options);
}

function mergeWeights(
  from: unknown,
  to: unknown,
  earlier: number,
  later: number,
  merge: GraphFromOptions<unknown>['merge'],
): number {
  if (!merge && earlier !== later) {
    const rule = `the edge ${describe(from)} -> ${describe(to)} must keep its weight of ${earlier}, unless you pass merge, such as Math.min`;
    refuseNumber('create Graph', rule, later);
  }
  const weight = merge ? merge(earlier, later) : later;
  checkNumber('create Graph', 'the result of merge', weight);
  return weight;
}
