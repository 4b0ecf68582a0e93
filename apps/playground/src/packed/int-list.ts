const FIRST_LENGTH = 256;

/** A growing list of 32-bit integers, at half the memory of an array. */
export class IntList {
  length = 0;
  #items = new Int32Array(FIRST_LENGTH);

  /** Amortised O(1). */
  push(value: number): void {
    if (this.length === this.#items.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.#items);
      this.#items = larger;
    }
    this.#items[this.length++] = value;
  }

  /** O(1). */
  at(index: number): number {
    return this.#items[index];
  }

  /** The contents, without a copy. O(1). */
  view(): Int32Array {
    return this.#items.subarray(0, this.length);
  }
}
