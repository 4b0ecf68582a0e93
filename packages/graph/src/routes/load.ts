import { BACKWARD, FORWARD } from '../paths/search-state.js';
import { recordCountOf, visitRecord, type GraphCopy, type VisitArc } from './graph-copy.js';
import { ENTRY_CELLS, listOf, weightOf } from './layout.js';
import { Network } from './network.js';
import { QUICK_STEPS, type Pacer } from './pacer.js';

/** The share of the whole work that is done after loading. */
const LOADED = 0.05;

/** The edges that can lie on a shortest path. Two-way roads become one arc, which halves the work. */
export async function loadNetwork<T>(copy: GraphCopy<T>, pacer: Pacer): Promise<Network> {
  const { vertices, directed, backWeights } = copy;
  const recordCount = recordCountOf(copy);
  const bothWays = backWeights !== undefined;
  const arcCount = bothWays ? 2 * recordCount : recordCount;

  const load = async (split: number, isHalved: boolean, goal: number): Promise<Network> => {
    const network = new Network(vertices.length, isHalved ? arcCount >> 1 : arcCount, split);
    const add: VisitArc = (from, to, weight) => {
      if (weight === Infinity || from === to || (isHalved && from > to)) return;
      network.addEdge(from, to, weight);
    };
    await pacer.repeat(recordCount, QUICK_STEPS, goal, (index) =>
      visitRecord(copy, index, bothWays, add),
    );
    return network;
  };

  if (!directed && !bothWays) return load(0, false, LOADED);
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
