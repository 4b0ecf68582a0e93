import { checkNoOptions } from '#common/extra-arguments.js';
import type { Graph } from '../graph.js';
import { directedSnapshot, requireLayers, sortByLayer } from './layering.js';

/**
 * Puts each vertex in the earliest layer after its prerequisites. Within a layer, vertices are in
 * the order added. Throws the same errors as `topologicalSort`. O(V + E).
 */
export function topologicalLayers<T>(graph: Graph<T>): T[][] {
  checkNoOptions('sort', arguments[1]);
  const snapshot = directedSnapshot('sort', graph);
  const layerOf = requireLayers('sort', snapshot);
  const layers: T[][] = [];
  for (const place of sortByLayer(layerOf)) {
    if (layerOf[place] === layers.length) layers.push([snapshot.vertices[place]]);
    else layers[layerOf[place]].push(snapshot.vertices[place]);
  }
  return layers;
}
