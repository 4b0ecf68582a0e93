/**
 * The bracket of a row of priorities. A vacant slot has the priority Infinity. A node with nothing
 * finite below it may hold any of its slots, so a row that is emptied needs no new bracket.
 */

/** A bracket for a vacant row. */
export function blankBracket(capacity: number): number[] {
  const bracket = [0];
  for (let span = capacity; span > 1; span >>= 1) {
    for (let slot = 0; slot < capacity; slot += span) bracket.push(slot);
  }
  return bracket;
}

/** Enters the slots from `first` to `last`, which are the newest. O(their number + log capacity). */
export function enter(priorities: number[], bracket: number[], first: number, last: number): void {
  const capacity = bracket.length;
  let low = (capacity + first) >> 1;
  let high = (capacity + last) >> 1;
  for (let node = low; node <= high; node++) {
    const left = (node << 1) - capacity;
    bracket[node] = left + +(priorities[left + 1] < priorities[left]);
  }
  while (low < high) {
    low >>= 1;
    high >>= 1;
    for (let node = low; node <= high; node++) {
      const left = bracket[node << 1];
      const right = bracket[(node << 1) + 1];
      bracket[node] = left ^ ((left ^ right) & (0 - +(priorities[right] < priorities[left])));
    }
  }
  // One slot is left. It goes on until it meets an older one that is no worse.
  const winner = bracket[low];
  const priority = priorities[winner];
  for (let node = low >> 1; node > 0; node >>= 1) {
    const holder = bracket[node];
    if (holder < first && priorities[holder] <= priority) break;
    bracket[node] = winner;
  }
}

/** Plays again the matches that the slot had won, once it is vacant. */
export function withdraw(priorities: number[], bracket: number[], slot: number): void {
  let node = (bracket.length + slot) >> 1;
  let winner = slot ^ 1;
  bracket[node] = winner;
  while (node > 1) {
    const rival = bracket[node ^ 1];
    const own = priorities[winner];
    const other = priorities[rival];
    // The rival of an odd node lies to the left, and so wins a tie.
    const loses = +(other < own) | (+(other <= own) & node);
    winner ^= (winner ^ rival) & (0 - loses);
    node >>= 1;
    bracket[node] = winner;
  }
}
