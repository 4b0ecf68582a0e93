import { refuseType } from '#common/errors.js';
import { placesOf } from './storage/snapshot.js';
import { Store } from './storage/store.js';

/** A graph as plain data, in version 1 of the format. Its size is O(V + E). */
export interface GraphJSON<T> {
  /** The version of the format. */
  version: 1;
  /** Whether edges have a direction. */
  directed: boolean;
  /** Every vertex, in the order added. */
  vertices: T[];
  /**
   * Each edge has two indexes into `vertices` and a weight. An infinite weight is a string, because
   * JSON has no infinite numbers.
   */
  edges: [from: number, to: number, weight: number | 'Infinity' | '-Infinity'][];
}

/** A graph that has edge data, as plain data in version 2 of the format. Its size is O(V + E). */
export interface GraphJSONWithData<T, E = unknown> {
  /** The version of the format. */
  version: 2;
  /** Whether edges have a direction. */
  directed: boolean;
  /** Every vertex, in the order added. */
  vertices: T[];
  /** The edges as in version 1. An edge that has data has it as a fourth element. */
  edges: [from: number, to: number, weight: number | 'Infinity' | '-Infinity', data?: E][];
}

/** The store as plain data. Refuses a value that would not come back from JSON as it went in. */
export function writeJSON<T>(store: Store<T>): GraphJSON<T> | GraphJSONWithData<T> {
  const vertices = Array.from(store.ids.keys());
  const places = placesOf(store);
  const edges: GraphJSONWithData<T>['edges'] = [];
  store.edges.forEach((from, to, weight, edge) => {
    const written = Number.isFinite(weight) ? weight : (`${weight}` as 'Infinity');
    const data = store.edges.dataOf(edge);
    if (data === undefined) edges.push([places[from], places[to], written]);
    else edges.push([places[from], places[to], written, data]);
  });
  const withData = edges.filter((edge) => edge.length === 4);
  for (const vertex of vertices) checkPlain('a vertex', vertex);
  for (const edge of withData) checkPlain("an edge's data", edge[3]);
  const version = withData.length > 0 ? 2 : 1;
  return { version, directed: store.directed, vertices, edges } as GraphJSON<T>;
}

function checkPlain(name: string, value: unknown): void {
  try {
    if (typeof value !== 'string') JSON.stringify(value, throwIfAltered);
  } catch {
    refuseType('write JSON', `${name} must be plain JSON data`, value);
  }
}

/** A replacer that stops at whatever JSON drops or turns into something else. */
function throwIfAltered(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const isCarried =
    typeof value === 'object'
      ? !value || Array.isArray(value) || isPlainObject(value)
      : typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
  // The two differ when a `toJSON` method stepped in, as a Date's does.
  if (!isCarried || value !== this[key]) throw new TypeError();
  return value;
}

/** Counts prototypes, so that objects of another realm pass too. */
function isPlainObject(value: object): boolean {
  return !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
}

/** A new store from parsed JSON, every part of which is checked. */
export function readJSON<T>(data: unknown): Store<T> {
  demand(typeof data === 'object' && data, 'data must be an object', data);
  const { version, directed, vertices, edges } = data as GraphJSON<T> | GraphJSONWithData<T>;
  demand(version === 1 || version === 2, 'version must be 1 or 2', version);
  demand(typeof directed === 'boolean', 'directed must be a boolean', directed);
  demand(Array.isArray(vertices), 'vertices must be an array', vertices);
  demand(Array.isArray(edges), 'edges must be an array', edges);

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
