/** A store whose changes call the user's code. A change from in there would lose or double values. */
export class Guarded {
  #isChanging = false;

  /** Pair it with `endChange` in a `finally`. */
  beginChange(): void {
    this.checkIdle();
    this.#isChanging = true;
  }

  /** Refuses as `beginChange` does, for a change that runs none of the user's code. */
  checkIdle(): void {
    if (this.#isChanging) refuseReentry();
  }

  endChange(): void {
    this.#isChanging = false;
  }
}

function refuseReentry(): never {
  throw new TypeError('Cannot change the contents from a comparator or filter');
}
