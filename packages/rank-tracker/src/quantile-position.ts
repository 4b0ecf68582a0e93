/**
 * The index `q * (count - 1)` in sorted order. Rounding can put the product just beside the whole
 * number that was meant, as with `0.7 * 90`. Dividing back shows when that has happened.
 */
export function quantilePosition(q: number, count: number): number {
  const position = q * (count - 1);
  const nearest = Math.round(position);
  return nearest / (count - 1) === q ? nearest : position;
}
