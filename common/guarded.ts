/** A store whose changes call the user's code. A change from in there would lose or double values. */
export class Guarded {
  #isChanging = false;

  /** Pair it with `endChange` in a `finally`. */
  beginChange(): void {
    if (this.#isChanging) refuseReentry();
    this.#isChanging = true;
  }

  endChange(): void {
    this.#isChanging = false;
  }
}

function refuseReentry(): never {
  throw new TypeError('Cannot change the contents from a comparator or filter');
}
