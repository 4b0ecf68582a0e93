import { excerpt } from '../../text';
import type { Reader } from '../formats';
import { InputError } from '../input-error';
import { entriesOf, isRecord } from '../json';
import type { Source } from '../source';
import type { GraphBuilder } from './builder';
import { checkNotMatrix, sayDirection } from './edges';

const NODE_IDS = ['id', 'key', 'name', 'v'];
const EDGE_FIELDS = [
  ['from', 'to'],
  ['source', 'target'],
  ['v', 'w'],
];
const SAMPLED_EDGES = 20;

/** Edges in JSON: alone, or beside a list of nodes as D3, NetworkX and ordkit write them. O(size). */
export function jsonEdges(source: Source): Reader<GraphBuilder> | undefined {
  const json = source.json();
  const root = isRecord(json) ? json : {};
  const edges = [root.edges, root.links, json].find(Array.isArray);
  const nodes = [root.nodes, root.vertices].find(Array.isArray);
  if (!edges || !(edges.length > 0 ? edges.slice(0, SAMPLED_EDGES).some(endsOf) : nodes))
    return undefined;
  return {
    format: nodes ? 'node-link JSON' : 'a JSON list of edges',
    read(graph) {
      const options = isRecord(root.options) ? root.options : {};
      if (root.directed === false || options.directed === false || options.type === 'undirected') {
        throw new InputError('an undirected graph has no order; give a directed one');
      }
      if (!nodes) checkNotMatrix(edges);
      const isOrdkit = 'vertices' in root && 'version' in root;
      const resolve = nodes ? addNodes(source, graph, nodes, edges, isOrdkit) : nameOf;
      for (const [name] of entriesOf(root.nodes)) graph.addVertex(name);
      edges.forEach((edge: unknown, index) => {
        const [ends, where] = [endsOf(edge), `edge ${index + 1}`];
        if (!ends)
          throw new InputError(`${where} must be [from, to], or have "source" and "target"`);
        if (index === 0 && isEndNames(ends)) source.say('The first pair is a header.');
        else graph.addEdge(resolve(ends[0], where), resolve(ends[1], where));
      });
      sayDirection(source, 'In an edge', 'the source', 'the target');
    },
  };
}

/** Each name with the list of what it needs, as `madge --json` writes it. O(size). */
export function jsonDependencies(source: Source): Reader<GraphBuilder> | undefined {
  const entries = entriesOf(source.json());
  const isNames = ([, list]: [string, unknown]): boolean =>
    Array.isArray(list) && list.every((name) => typeof name !== 'object');
  if (entries.length === 0 || !entries.every(isNames)) return undefined;
  if (isEndNames(entries.map(([name]) => name))) return undefined;
  return {
    format: "lists of dependencies in JSON, such as madge's",
    read(graph) {
      for (const [name, needs] of entries) {
        graph.addVertex(nameOf(name, 'a list'));
        for (const need of needs as unknown[]) graph.addEdge(nameOf(need, excerpt(name)), name);
      }
      sayDirection(source, 'In { "a": ["b"] }', 'b', 'a');
    },
  };
}

function nameOf(value: unknown, where: string): string {
  if (typeof value === 'string' && value !== '') return value;
  if (typeof value !== 'number')
    throw new InputError(`${where}: a vertex must be a name or a number`);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return `${value}`;
  throw new InputError(
    `${where}: a number has too many digits to tell vertices apart; put it in quotes`,
  );
}

/** Adds the listed nodes. Edges refer to them by id or, where no id is a number, by index. */
function addNodes(
  source: Source,
  graph: GraphBuilder,
  nodes: unknown[],
  edges: unknown[],
  isOrdkit: boolean,
): typeof nameOf {
  const ids = nodes.map((node) =>
    isRecord(node) ? NODE_IDS.map((field) => node[field]).find((id) => id !== undefined) : node,
  );
  ids.forEach((id, index) => {
    const where = `node ${index + 1}`;
    if (graph.addVertex(nameOf(id, where)) < index)
      throw new InputError(`${where} is listed twice`);
  });
  const isNamed = ids.every((id) => typeof id === 'string') && ids.some((id) => /\D/.test(id));
  const isNumbered = edges.every((edge) => endsOf(edge)?.every(Number.isInteger) ?? true);
  const isByIndex = edges.length > 0 && isNumbered && (isOrdkit || isNamed);
  if (isByIndex) source.say('The ends of edges are indices into the list of nodes.');

  return (end, where) => {
    const name = nameOf(isRecord(end) ? end.id : end, where);
    const id = isByIndex ? ids[end as number] : name;
    if (id !== undefined && graph.ids.has(`${id}`)) return `${id}`;
    throw new InputError(`${where}: ${excerpt(name)} is not among the nodes; add it there`);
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
