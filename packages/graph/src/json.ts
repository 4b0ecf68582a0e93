import { refuseNumber, refuseType } from '#common/errors.js';
import { isPlainJSON, type JSONNumber, refuseJSON, toJSONKey } from '#common/json.js';
import { placesOf } from './storage/snapshot.js';
import { Store } from './storage/store.js';

/** A graph as plain data. Its size is O(V + E). */
export interface GraphJSON<T, E = unknown> {
  /** The version of the format. It is 2 if any edge has data, and otherwise 1. */
  version: 1 | 2;
  /** Whether edges have a direction. */
  directed: boolean;
  /** Every vertex, in the order added. */
  vertices: T[];
  /** Each edge has two indexes into `vertices`, a weight, and its data if it has any. */
  edges: [from: number, to: number, weight: JSONNumber, data?: E][];
}

/** The store as plain data. Refuses a value that would not come back from JSON as it went in. */
export function writeJSON<T>(store: Store<T>): GraphJSON<T> {
  const vertices = Array.from(store.ids.keys());
  const places = placesOf(store);
  const edges: GraphJSON<T>['edges'] = [];
  store.edges.forEach((from, to, weight, edge) => {
    const written = toJSONKey(weight);
    const data = store.edges.dataOf(edge);
    if (data === undefined) edges.push([places[from], places[to], written]);
    else edges.push([places[from], places[to], written, data]);
  });
  const withData = edges.filter((edge) => edge.length === 4);
  for (const vertex of vertices) checkPlain('a vertex', vertex);
  for (const edge of withData) checkPlain("an edge's data", edge[3]);
  const version = withData.length > 0 ? 2 : 1;
  return { version, directed: store.directed, vertices, edges };
}

function checkPlain(name: string, value: unknown): void {
  if (!isPlainJSON(value)) refuseJSON(name, value);
}

/** A new store from parsed JSON, every part of which is checked. */
export function readJSON<T>(data: unknown): Store<T> {
  demand(typeof data === 'object' && data, 'data must be an object', data);
  const { version, directed, vertices, edges } = data as GraphJSON<T>;
  demand(version === 1 || version === 2, 'version must be 1 or 2', version);
  demand(typeof directed === 'boolean', 'directed must be a boolean', directed);
  demand(Array.isArray(vertices), 'vertices must be an array', vertices);
  demand(Array.isArray(edges), 'edges must be an array', edges);
  if (vertices.length > 2 ** 24)
    refuseNumber('read JSON', 'a graph must have at most 2^24 vertices', vertices.length);

  const store = new Store<T>(directed);
  const isPlace = (place: number): boolean => Number.isInteger(place) && place in vertices;
  for (const vertex of vertices) {
    demand(!store.ids.has(vertex), 'a vertex must not repeat', vertex);
    store.intern(vertex);
  }
  const shape = version === 1 ? '[index, index, weight]' : '[index, index, weight, data?]';
  const longest = version === 1 ? 3 : 4;
  for (const edge of edges) {
    const [from, to, weight, edgeData] =
      Array.isArray(edge) && edge.length <= longest ? edge : [-1, -1, 0];
    const isWeight = Number.isFinite(weight) || weight === 'Infinity' || weight === '-Infinity';
    if (!(isPlace(from) && isPlace(to) && isWeight))
      refuseType('read JSON', `an edge must be ${shape}`, edge);
    demand(!store.edges.find(from, to), 'an edge must not repeat', edge);
    store.edges.set(from, to, +weight, edgeData);
  }
  return store;
}

function demand(holds: unknown, rule: string, received: unknown): void {
  if (!holds) refuseType('read JSON', rule, received);
}
