import { graphlib, layout } from '@dagrejs/dagre';
import { isAcyclic, topologicalLayers, type Graph } from '@ordkit/graph';
import { shorten } from '../text';

interface Point {
  x: number;
  y: number;
}

/** A graph with a place for everything. A box is placed by its centre. */
export interface GraphLayout {
  width: number;
  height: number;
  boxes: (Point & { vertex: string; label: string; width: number; height: number })[];
  arrows: { from: string; to: string; points: Point[] }[];
}

interface LayoutOptions {
  boxHeight?: number;
  /** The room between one rank of boxes and the next. */
  gap?: number;
  /** Runs from top to bottom, which suits a phone, and not from left to right. */
  downwards?: boolean;
  /** Lines up the vertices of each layer, at the price of longer arrows. */
  byLayer?: boolean;
}

/** Labels are set in a 12px monospace font, so their width is known without a page to measure in. */
const CHARACTER_WIDTH = 7.3;
const LONGEST_LABEL = 26;
const MARGIN = 8;

/** Places the boxes and arrows of a graph. Worse than linear: keep to a few hundred edges. */
export function layOut(
  graph: Graph<string>,
  { boxHeight = 32, gap = 38, downwards = false, byLayer = false }: LayoutOptions = {},
): GraphLayout {
  const vertices = graph.vertices();
  if (vertices.length === 0) return { width: 0, height: 0, boxes: [], arrows: [] };
  const edges = graph.edges();
  const texts = vertices.map((vertex) => shorten(vertex, LONGEST_LABEL));
  // Dagre keys plain objects by name, which a vertex called "constructor" would upset.
  const ids = new Map(vertices.map((vertex, index) => [vertex, `v${index}`]));

  const drawing = new graphlib.Graph();
  drawing.setGraph({
    rankdir: downwards ? 'TB' : 'LR',
    nodesep: downwards ? 10 : 16,
    edgesep: 8,
    ranksep: gap,
    marginx: MARGIN,
    marginy: MARGIN,
  });
  vertices.forEach((vertex, index) => {
    const width = Math.max(64, 24 + CHARACTER_WIDTH * texts[index].length);
    drawing.setNode(ids.get(vertex)!, { width, height: boxHeight });
  });
  const layers = byLayer && isAcyclic(graph) ? topologicalLayers(graph) : [];
  const layerOf = new Map(layers.flatMap((layer, index) => layer.map((vertex) => [vertex, index])));
  for (const [from, to] of edges) {
    const minlen = layerOf.has(from) ? layerOf.get(to)! - layerOf.get(from)! : 1;
    drawing.setEdge(ids.get(from)!, ids.get(to)!, { minlen });
  }
  layout(drawing);

  const boxes = vertices.map((vertex, index) => {
    const { x, y, width, height } = drawing.node(ids.get(vertex)!);
    return { vertex, label: texts[index], x, y, width, height };
  });
  const arrows: GraphLayout['arrows'] = edges.map(([from, to]) => {
    const { points } = drawing.edge(ids.get(from)!, ids.get(to)!);
    return { from, to, points };
  });
  // Dagre's own size leaves out arrows that bend around the outermost boxes.
  const bends = arrows.flatMap(({ points }) => points);
  const { width, height } = drawing.graph();
  return {
    width: bends.reduce((most, { x }) => Math.max(most, x + MARGIN), width),
    height: bends.reduce((most, { y }) => Math.max(most, y + MARGIN), height),
    boxes,
    arrows,
  };
}
