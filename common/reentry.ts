/** Throws for a change that the user's code makes during another, which would lose or double values. */
export function refuseReentry(): never {
  throw new TypeError('Cannot change the contents from a comparator or filter');
}
