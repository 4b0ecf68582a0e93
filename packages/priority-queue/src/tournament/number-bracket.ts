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

/**
 * Plays again the matches that the slot had won, once it is vacant: two at a time, for the reason given in
 * `rows.ts`. An odd number is made even by a match at node 0, which always holds some slot and decides nothing.
 */
export function withdraw(priorities: number[], bracket: number[], slot: number): void {
  let node = (bracket.length + slot) >> 1;
  let winner = slot ^ 1;
  bracket[node] = winner;
  while (node > 1) {
    const parent = node >> 1;
    const firstRival = bracket[node ^ 1];
    const secondRival = bracket[parent ^ 1];
    const own = priorities[winner];
    const first = priorities[firstRival];
    const second = priorities[secondRival];
    // The rival of an odd node lies to the left, and so wins a tie.
    const firstWins = +(first < own) | (+(first <= own) & node);
    const secondWins =
      (+(second < own) & +(second < first)) | (+(second <= own) & +(second <= first) & parent);
    winner ^= (winner ^ firstRival) & (0 - firstWins);
    bracket[parent] = winner;
    winner ^= (winner ^ secondRival) & (0 - secondWins);
    node >>= 2;
    bracket[node] = winner;
  }
}
