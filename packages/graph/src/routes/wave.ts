import { Frontier } from '../paths/frontier.js';

/** What one search from one vertex knows. Starting the next costs only what this one reached. */
export class Wave {
  /** Infinity for a vertex that has not been reached. */
  readonly distances: Float64Array;
  readonly frontier = new Frontier();
  /** The first `reachedCount` of these have a distance. */
  readonly reached: Int32Array;
  reachedCount = 0;

  constructor(vertexCount: number) {
    this.distances = new Float64Array(vertexCount).fill(Infinity);
    this.reached = new Int32Array(vertexCount);
  }

  /** Forgets the last search, and puts this vertex at distance 0. */
  restartAt(vertex: number): void {
    const { distances, reached, reachedCount } = this;
    for (let at = 0; at < reachedCount; at++) distances[reached[at]] = Infinity;
    this.frontier.clear();
    this.reachedCount = 0;
    this.reach(vertex, 0);
  }

  /** Notes a better distance. */
  reach(vertex: number, distance: number): void {
    if (this.distances[vertex] === Infinity) this.reached[this.reachedCount++] = vertex;
    this.distances[vertex] = distance;
  }
}
