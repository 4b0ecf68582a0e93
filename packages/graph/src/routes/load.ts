import { BACKWARD, FORWARD } from '../paths/search-state.js';
import { EDGE_CELLS, SECOND_HALF, weightSlot } from '../storage/layout.js';
import { placesOf } from '../storage/snapshot.js';
import type { Store } from '../storage/store.js';
import { ENTRY_CELLS, listOf, weightOf } from './layout.js';
import { Network } from './network.js';
import { QUICK_STEPS, type Pacer } from './pacer.js';

/** The share of the whole work that is done after loading. */
const LOADED = 0.05;

/** A graph's contents, copied in bulk so that the caller's turn is not held up. */
export interface GraphCopy<T> {
  vertices: T[];
  directed: boolean;
  /** The edge table's records. */
  cells: Int32Array;
  /** The place of each id in `vertices`, if removals have made them differ. */
  places: Int32Array | undefined;
}

export function copyGraph<T>(store: Store<T>): GraphCopy<T> {
  const { ids, values, directed, edges } = store;
  const hasHoles = ids.size < values.length;
  return {
    vertices: hasHoles ? Array.from(ids.keys()) : values.slice(),
    directed,
    cells: edges.cells.slice(0, edges.end),
    places: hasHoles ? placesOf(store) : undefined,
  };
}

/** The edges that can lie on a shortest path. Two-way roads become one arc, which halves the work. */
export async function loadNetwork<T>(copy: GraphCopy<T>, pacer: Pacer): Promise<Network> {
  const { vertices, directed, cells, places } = copy;
  const weights = new Float64Array(cells.buffer);
  const recordCount = cells.length / EDGE_CELLS - 1;

  const load = async (split: number, isHalved: boolean, goal: number): Promise<Network> => {
    const network = new Network(vertices.length, isHalved ? recordCount >> 1 : recordCount, split);
    await pacer.repeat(recordCount, QUICK_STEPS, goal, (index) => {
      const edge = (index + 1) * EDGE_CELLS;
      const from = cells[edge + SECOND_HALF];
      const to = cells[edge];
      const weight = weights[weightSlot(edge)];
      // A removed edge weighs NaN.
      if (!(weight < Infinity) || from === to || (isHalved && from > to)) return;
      network.addEdge(places?.[from] ?? from, places?.[to] ?? to, weight);
    });
    return network;
  };

  if (!directed) return load(0, false, LOADED);
  const network = await load(1, false, LOADED / 2);
  return (await isSymmetric(network, pacer)) ? load(0, true, LOADED) : network;
}

/** Whether every edge has one back of the same weight. */
async function isSymmetric(network: Network, pacer: Pacer): Promise<boolean> {
  const { cells, weights, starts, ends, split, vertexCount } = network;
  const weightTo = new Float64Array(vertexCount).fill(NaN);
  let holds = true;
  await pacer.repeat(vertexCount, QUICK_STEPS, pacer.progress, (vertex) => {
    if (!holds) return;
    const leaving = listOf(split, vertex, FORWARD);
    const entering = listOf(split, vertex, BACKWARD);
    holds = network.lengthOf(leaving) === network.lengthOf(entering);
    for (let entry = starts[leaving]; entry < ends[leaving]; entry += ENTRY_CELLS) {
      weightTo[cells[entry]] = weights[weightOf(entry)];
    }
    for (let entry = starts[entering]; entry < ends[entering]; entry += ENTRY_CELLS) {
      holds &&= weightTo[cells[entry]] === weights[weightOf(entry)];
      weightTo[cells[entry]] = NaN;
    }
  });
  return holds;
}
