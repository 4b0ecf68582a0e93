/**
 * The index `q * (count - 1)` in sorted order. Rounding can put the product just beside the whole
 * number that was meant, as with `0.7 * 90`. Dividing back shows when that has happened.
 */
export function quantilePosition(q: number, count: number): number {
  const position = q * (count - 1);
  const nearest = Math.round(position);
  return nearest / (count - 1) === q ? nearest : position;
}

/** The first index in sorted order that has a share of at least `q` of the values at or before it. */
export function nearestRank(q: number, count: number): number {
  // Rounding can put `q` or the product just above what was meant, as with `99.9 / 100`.
  return Math.max(Math.ceil(q * count * (1 - 2 * Number.EPSILON)) - 1, q === 1 ? count - 1 : 0);
}
