/** How many of the ids follow the one before by priority, or among equals by arrival. */
export function countInOrder(ids: Iterable<number>, priorities: ArrayLike<number>): number {
  let [count, previous] = [0, -1];
  for (const id of ids) {
    if (previous < 0 || (priorities[id] - priorities[previous] || id - previous) > 0) count++;
    previous = id;
  }
  return count;
}
