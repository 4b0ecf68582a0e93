import type { JSONPath } from 'jsonc-parser';
import type { GraphBuilder } from '../../packed/packed-graph';
import { excerpt } from '../../text';
import type { Reader } from '../formats';
import { InputError } from '../input-error';
import { entriesOf, isRecord, type JsonDocument } from '../json';
import type { Source } from '../source';
import { isMatrix, MATRIX, sayDirection } from './edges';

/** Finds the vertex that an end of an edge means. */
type Resolve = (end: unknown, path: JSONPath) => string;

const NODE_IDS = ['id', 'key', 'name'];
const EDGE_FIELDS = [
  ['from', 'to'],
  ['source', 'target'],
  ['v', 'w'],
];
const SAMPLED_EDGES = 20;

const NX_GRAPH = 'an Nx project graph; give its dependencies as [dependency, project] pairs';

/** Fields that give away a kind of JSON which is not read, with what to do. */
const OTHER_JSON: [fields: string[], cause: string][] = [
  [['lockfileVersion', 'workspaces'], 'a Bun lockfile; give the yarn.lock of "bun install --yarn"'],
  [['content-hash'], 'a Composer lockfile; give its edges as a list of [from, to] pairs'],
  [['_meta', 'default'], 'a Pipfile.lock, which has no edges; give [from, to] pairs'],
  [['nodes', 'dependencies'], NX_GRAPH],
  [['dependencies'], 'a package.json; give the lockfile beside it'],
  [['devDependencies'], 'a package.json; give the lockfile beside it'],
];

/** Edges in JSON: alone, or beside a list of nodes as D3, NetworkX and ordkit write them. O(size). */
export function jsonEdges(source: Source): Reader<GraphBuilder> | undefined {
  const json = source.json();
  if (!json) return undefined;
  const root = isRecord(json.value) ? json.value : {};
  const listField = (names: string[]): string | undefined =>
    names.find((name) => Array.isArray(root[name]));
  const [edgeField, nodeField] = [listField(['edges', 'links']), listField(['nodes', 'vertices'])];
  const edges = edgeField ? root[edgeField] : json.value;
  if (!Array.isArray(edges)) return undefined;
  if (!nodeField && isMatrix(edges)) throw new InputError(MATRIX);
  if (!edges.slice(0, SAMPLED_EDGES).some(endsOf) && (edges.length > 0 || !nodeField))
    return undefined;
  return {
    format: nodeField
      ? `node-link JSON, from "${nodeField}" and "${edgeField}"`
      : 'a JSON list of edges',
    read(graph) {
      const options = isRecord(root.options) ? root.options : {};
      if (root.directed === false || options.directed === false || options.type === 'undirected') {
        throw json.fault(['directed'], 'an undirected graph has no order; give a directed one');
      }
      const resolve: Resolve = nodeField
        ? addNodes(source, graph, nodeField, edges)
        : (end, path) => nameOf(json, end, path);
      if (isRecord(root.nodes)) for (const name of Object.keys(root.nodes)) graph.addVertex(name);
      edges.forEach((edge: unknown, index) => {
        if (index === 0 && Array.isArray(edge) && isEndNames(edge))
          return source.say('The first pair is a header.');
        const path = edgeField ? [edgeField, index] : [index];
        const ends = endsOf(edge);
        if (!ends)
          throw json.fault(path, 'an edge must be [from, to], or have "source" and "target"');
        graph.addEdge(resolve(ends[0], path), resolve(ends[1], path));
      });
      sayDirection(source, 'In an edge', 'the source', 'the target');
    },
  };
}

/** Each name with the list of what it needs, as `madge --json` writes it. O(size). */
export function jsonDependencies(source: Source): Reader<GraphBuilder> | undefined {
  const json = source.json();
  if (!json || !isRecord(json.value)) return undefined;
  const entries = Object.entries(json.value);
  const isNames = (list: unknown): boolean =>
    Array.isArray(list) && list.every((name) => typeof name !== 'object');
  if (isEndNames(Object.keys(json.value))) return undefined;
  if (entries.length === 0 || !entries.every(([, list]) => isNames(list))) return undefined;
  return {
    format: "lists of dependencies in JSON, such as madge's",
    read(graph) {
      for (const [name, needs] of entries) {
        graph.addVertex(nameOf(json, name, [name]));
        for (const need of needs as unknown[]) graph.addEdge(nameOf(json, need, [name]), name);
      }
      sayDirection(source, 'In { "a": ["b"] }', 'b', 'a');
    },
  };
}

/** Refuses JSON of any other shape. */
export function otherJson(source: Source): undefined {
  const json = source.json();
  if (!json) return undefined;
  const root = isRecord(json.value) ? json.value : {};
  // "nx graph --file" wraps its graph, and "npm ls --json" has objects where a package.json has ranges.
  const fieldsOf = isRecord(root.graph) ? root.graph : root;
  const isListing =
    !('nodes' in root) && entriesOf(root.dependencies).some(([, need]) => isRecord(need));
  const known =
    !isListing && OTHER_JSON.find(([fields]) => fields.every((field) => field in fieldsOf));
  if (known) throw new InputError(`this looks like ${known[1]}`);
  throw new InputError(
    'this JSON holds no graph in a known shape; give [from, to] pairs, ' +
      '"nodes" with "links", or a list of dependencies for each name',
  );
}

function nameOf(json: JsonDocument, value: unknown, path: JSONPath): string {
  if (typeof value === 'string' && value !== '') return value;
  if (typeof value !== 'number') throw json.fault(path, 'a vertex must be a name or a number');
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return `${value}`;
  throw json.fault(
    path,
    'this number has too many digits to tell vertices apart; put it in quotes',
  );
}

/** Adds the listed nodes. Edges refer to them by id or, where no id is a number, by index. */
function addNodes(source: Source, graph: GraphBuilder, field: string, edges: unknown[]): Resolve {
  const json = source.json()!;
  const root = json.value as Record<string, unknown[]>;
  const ids = root[field].map((node) =>
    isRecord(node)
      ? [...NODE_IDS, 'v'].map((name) => node[name]).find((id) => id !== undefined)
      : node,
  );
  ids.forEach((id, index) => {
    graph.addVertex(nameOf(json, id, [field, index]));
    if (graph.names.size === index) throw json.fault([field, index], 'this vertex is listed twice');
  });
  const isNumbered =
    edges.length > 0 && edges.every((edge) => endsOf(edge)?.every(Number.isInteger) ?? true);
  const isOrdkit = field === 'vertices' && 'version' in root;
  const isByIndex =
    isNumbered &&
    (isOrdkit || (ids.every((id) => typeof id === 'string') && ids.some((id) => /\D/.test(id))));
  if (isByIndex) source.say(`The ends of edges are indices into "${field}".`);

  return (end, path) => {
    if (isByIndex) {
      if (ids[end as number] !== undefined) return `${ids[end as number]}`;
      throw json.fault(path, `${end} is not an index into the ${ids.length} ${field}`);
    }
    const name = nameOf(json, isRecord(end) ? end.id : end, path);
    if (graph.names.find(name) >= 0) return name;
    throw json.fault(path, `${excerpt(name)} is not among the "${field}"; add it there`);
  };
}

function isEndNames([first, second]: unknown[]): boolean {
  return ['from,to', 'source,target'].includes(`${first},${second}`.toLowerCase());
}

function endsOf(edge: unknown): unknown[] | undefined {
  if (isRecord(edge)) {
    return EDGE_FIELDS.find(([start]) => start in edge)?.map((field) => edge[field]);
  }
  if (!Array.isArray(edge) || edge.length < 2 || edge.length > 4) return undefined;
  // After the ends may come a weight, and after that an edge's data.
  const isWeight = typeof edge[2] === 'number' || /^-?Infinity$/.test(edge[2]);
  return edge.length === 2 || isWeight ? edge.slice(0, 2) : undefined;
}
