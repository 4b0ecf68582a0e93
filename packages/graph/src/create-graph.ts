import { refuseType } from '#common/errors.js';
import { Graph } from './graph.js';

/** The kinds of graph that `createGraph` makes. */
export const EnumGraphType = {
  /** Each edge leads one way. */
  DIRECTED: 'directed',
  /** Each edge leads both ways. */
  UNDIRECTED: 'undirected',
} as const;

/** One of the values of `EnumGraphType`. */
export type EnumGraphType = (typeof EnumGraphType)[keyof typeof EnumGraphType];

/** Creates an empty graph, which is directed by default. O(1). */
export function createGraph<T>(type: EnumGraphType = EnumGraphType.DIRECTED): Graph<T> {
  if (type !== EnumGraphType.DIRECTED && type !== EnumGraphType.UNDIRECTED) {
    refuseType('create Graph', 'type must be EnumGraphType.DIRECTED or UNDIRECTED', type);
  }
  return new Graph({ directed: type === EnumGraphType.DIRECTED });
}
