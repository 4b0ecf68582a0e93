import type { WeightFunction } from './callbacks.js';

/** The option that `bellmanFord`, `prepareRoutes` and `loadRoutes` share. */
export interface WeightOptions<T = unknown> {
  /**
   * Returns the weight to use for an edge, or `Infinity` to close it. It gets the edge's ends in the
   * direction of travel, must return the same value each time, and must not edit the graph. Annotate
   * `data` to give it a type. A value that is not a function is ignored, so that you can pass a wider
   * object that has a `weight` of its own.
   */
  weight?:
    // A method's parameters may be annotated more narrowly, which a function type would not allow.
    | { weigh(from: T, to: T, weight: number, data: unknown): number }['weigh']
    | (string | number | bigint | boolean | symbol | null | (object & { call?: never }))
    | undefined;
}

export function weightFunctionOf<T>({ weight }: WeightOptions<T>): WeightFunction<T> | undefined {
  return typeof weight === 'function' ? (weight as WeightFunction<T>) : undefined;
}
