import { cannot } from '#common/errors.js';
import { addKey } from '#common/map-limit.js';
import { EdgeLog } from './edge-log.js';
import { EdgeTable } from './edge-table.js';
import {
  EDGE_CELLS,
  INCOMING,
  LENGTH,
  NEXT,
  OUTGOING,
  SPARE_HOLES,
  VERTEX_CELLS,
  type Side,
} from './layout.js';

/**
 * The contents of a graph: the user's vertices interned to ids, and the edges between the ids.
 *
 * Ids count up and are never reused, so a smaller id was added earlier and an id keeps its meaning
 * for the life of the store. Removals leave holes, and once there are too many the graph replaces
 * its store with a copy.
 */
export class Store<T> {
  /** The live vertices, in the order added. */
  readonly ids = new Map<T, number>();
  readonly values: T[] = [];
  /** The edges are in here until it is full, or until something needs the table. */
  log: EdgeLog | undefined = new EdgeLog();
  #table: EdgeTable | undefined;
  /** Changes with every edit. */
  revision = 0;
  /** Working memory that the last path search left for the next. */
  declare scratch: unknown;

  constructor(readonly directed: boolean) {}

  /** The table of the edges, which is made on first use. */
  get edges(): EdgeTable {
    return this.#table ?? this.#makeTable();
  }

  /** The id of a vertex that must be there. */
  idOf(action: string, vertex: T): number {
    return requireId(action, this.ids, vertex);
  }

  /** The id of a vertex, which is added if it is new. */
  intern(vertex: T): number {
    return this.ids.get(vertex) ?? this.#append(vertex);
  }

  /** The edge between two vertices, or 0. */
  findEdge(from: T, to: T): number {
    return this.edges.find(this.ids.get(from) ?? -1, this.ids.get(to) ?? -1);
  }

  addEdge(from: T, to: T, weight: number, data: unknown): void {
    const firstNewId = this.values.length;
    try {
      const fromId = this.intern(from);
      const toId = this.intern(to);
      // A snapshot lists an undirected self loop twice, and could not tell that from a repeat.
      const suitsLog = data === undefined && (this.directed || fromId !== toId);
      const isLogged = suitsLog && this.log?.tryAdd(fromId, toId, weight, this.values.length);
      if (!isLogged) this.edges.set(fromId, toId, weight, data);
    } catch (error) {
      for (const added of this.values.slice(firstNewId)) this.removeVertex(added);
      throw error;
    }
    this.revision++;
  }

  setEdgeWeight(action: string, from: T, to: T, weight: number): void {
    const edge = this.findEdge(from, to);
    if (!edge) throw new RangeError(cannot(action, 'the edge must be in the graph', [from, to]));
    this.edges.setWeight(edge, weight);
    this.revision++;
  }

  removeEdge(from: T, to: T): boolean {
    const edge = this.findEdge(from, to);
    if (!edge) return false;
    this.edges.remove(edge);
    this.revision++;
    return true;
  }

  removeVertex(vertex: T): boolean {
    const id = this.ids.get(vertex);
    if (id === undefined) return false;
    while (this.firstHalf(id, OUTGOING)) this.edges.remove(this.firstHalf(id, OUTGOING));
    while (this.firstHalf(id, INCOMING)) this.edges.remove(this.firstHalf(id, INCOMING));
    this.values[id] = undefined as T;
    this.revision++;
    return this.ids.delete(vertex);
  }

  /** The first half edge in one of a vertex's lists, or 0. */
  firstHalf(id: number, side: Side): number {
    return this.edges.lists[this.#listOf(id, side)];
  }

  degree(action: string, vertex: T, side: Side): number {
    return this.edges.lists[this.#listOf(this.idOf(action, vertex), side) + LENGTH];
  }

  /** The vertices whose list on that side is empty. */
  verticesWithout(side: Side): T[] {
    const found: T[] = [];
    this.ids.forEach((id, vertex) => {
      if (!this.firstHalf(id, side)) found.push(vertex);
    });
    return found;
  }

  neighbours(action: string, vertex: T, side: Side): T[] {
    const id = this.idOf(action, vertex);
    const { cells } = this.edges;
    const found: T[] = [];
    for (let half = this.firstHalf(id, side); half; half = cells[half + NEXT]) {
      found.push(this.values[cells[half]]);
    }
    return found;
  }

  /** Whether holes outnumber contents, so that the removals have paid for a copy. */
  isWasteful(): boolean {
    const used = this.values.length + this.edges.end / EDGE_CELLS;
    return used > 2 * (this.ids.size + this.edges.count) + SPARE_HOLES;
  }

  /** The same contents in the same order, without holes. */
  copy(): Store<T> {
    const { edges } = this;
    const copy = emptyStore<T>(this.directed);
    const newIds = new Int32Array(this.values.length);
    this.ids.forEach((id, vertex) => (newIds[id] = copy.#append(vertex)));
    const table = copy.#makeTable(edges.count);
    edges.forEach((from, to, weight, edge) => {
      table.set(newIds[from], newIds[to], weight, edges.dataOf(edge));
    });
    return copy;
  }

  #listOf(id: number, side: Side): number {
    return id * VERTEX_CELLS + (this.directed ? side : OUTGOING);
  }

  #makeTable(edgeCount: number = this.log!.count): EdgeTable {
    const table = new EdgeTable(this.directed, this.values.length, edgeCount);
    this.log!.forEach((from, to, weight) => table.set(from, to, weight));
    this.log = undefined;
    this.#table = table;
    return table;
  }

  #append(vertex: T): number {
    const id = this.values.length;
    this.#table?.reserveVertex(id);
    addKey('add a vertex', 'vertices', this.ids, vertex, id);
    // A Map turns -0 into 0, and both copies of the vertex must agree.
    this.values.push(vertex === 0 ? (0 as T) : vertex);
    this.revision++;
    return id;
  }
}

function emptyStore<T>(directed: boolean): Store<T> {
  return new Store(directed);
}

/** Looks a vertex up, and names it in the error if it is unknown. */
export function requireId<T>(
  action: string,
  ids: Map<T, number>,
  vertex: T,
  whole: string = 'graph',
): number {
  const id = ids.get(vertex);
  if (id === undefined) {
    throw new RangeError(cannot(action, `the vertex must be in the ${whole}`, vertex));
  }
  return id;
}
