import { assignLayers, sortByLayer } from '../order/layering.js';
import type { Adjacency } from '../storage/snapshot.js';

/** The strongly connected groups of a graph, numbered in the order of their earliest vertex. */
export interface Components {
  /** The group of each vertex. */
  groupOf: Int32Array;
  /** The groups in dependency order: by earliest layer, then by number. */
  order: Int32Array;
}

const UNASSIGNED = -1;

export function findComponents(adjacency: Adjacency): Components {
  const groupOf = findLeaders(adjacency);
  const groupCount = renumberByFirstUse(groupOf);
  const layers = assignLayers(condense(adjacency, groupOf, groupCount))!;
  return { groupOf, order: sortByLayer(layers) };
}

/** The vertices of each group, by the group's number. */
export function membersOf<T>(vertices: T[], groupOf: Int32Array): T[][] {
  const groups: T[][] = [];
  vertices.forEach((vertex, place) => {
    // Most groups stay at one vertex, and pushing to an empty array reserves room for seventeen.
    if (groupOf[place] === groups.length) groups.push([vertex]);
    else groups[groupOf[place]].push(vertex);
  });
  return groups;
}

/** Tarjan's algorithm on explicit stacks. Maps each vertex to one member of its group. */
export function findLeaders({ starts, targets }: Adjacency): Int32Array {
  const count = starts.length - 1;
  const leaders = new Int32Array(count).fill(UNASSIGNED);
  const visitTimes = new Int32Array(count);
  const lowestReached = new Int32Array(count);
  const cursors = starts.slice();
  const path: number[] = [];
  const waiting: number[] = [];
  let time = 0;

  for (let root = 0; root < count; root++) {
    if (!visitTimes[root]) path.push(root);
    while (path.length) {
      const vertex = path[path.length - 1];
      if (!visitTimes[vertex]) {
        visitTimes[vertex] = lowestReached[vertex] = ++time;
        waiting.push(vertex);
      }
      if (cursors[vertex] < starts[vertex + 1]) {
        const target = targets[cursors[vertex]];
        if (!visitTimes[target]) {
          // The cursor stays, so this edge is read again once the target is finished.
          path.push(target);
          continue;
        }
        cursors[vertex]++;
        if (leaders[target] === UNASSIGNED) {
          lowestReached[vertex] = Math.min(lowestReached[vertex], lowestReached[target]);
        }
      } else {
        path.pop();
        if (lowestReached[vertex] === visitTimes[vertex]) {
          while (leaders[vertex] === UNASSIGNED) leaders[waiting.pop()!] = vertex;
        }
      }
    }
  }
  return leaders;
}

/** Makes the labels independent of the order of the edges, and returns how many there are. */
function renumberByFirstUse(labels: Int32Array): number {
  const numbers = new Int32Array(labels.length).fill(UNASSIGNED);
  let count = 0;
  for (let vertex = 0; vertex < labels.length; vertex++) {
    if (numbers[labels[vertex]] === UNASSIGNED) numbers[labels[vertex]] = count++;
    labels[vertex] = numbers[labels[vertex]];
  }
  return count;
}

/** The acyclic graph of the edges between groups, repeats included. */
export function condense(adjacency: Adjacency, groupOf: Int32Array, groupCount: number): Adjacency {
  const forEachCrossing = (visit: (from: number, to: number) => void): void => {
    for (let vertex = 0; vertex < groupOf.length; vertex++) {
      for (let at = adjacency.starts[vertex]; at < adjacency.starts[vertex + 1]; at++) {
        const to = groupOf[adjacency.targets[at]];
        if (to !== groupOf[vertex]) visit(groupOf[vertex], to);
      }
    }
  };
  const starts = new Int32Array(groupCount + 1);
  forEachCrossing((from) => starts[from]++);
  for (let group = 1; group <= groupCount; group++) starts[group] += starts[group - 1];
  const targets = new Int32Array(starts[groupCount]);
  forEachCrossing((from, to) => (targets[--starts[from]] = to));
  return { starts, targets };
}
