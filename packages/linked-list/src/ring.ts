/** A ring buffer that only grows. Its owner drops it once it is empty. */
export class Ring<T> {
  size = 0;
  /** Its length is a power of two, so that a mask wraps an index. */
  #cells = new Array<T | undefined>(4);
  #head = 0;

  at(index: number): T {
    return this.#cells[this.#cellOf(index)] as T;
  }

  push(value: T): void {
    if (this.size === this.#cells.length) this.#grow();
    this.#cells[this.#cellOf(this.size)] = value;
    this.size++;
  }

  unshift(value: T): void {
    if (this.size === this.#cells.length) this.#grow();
    this.#head = this.#cellOf(-1);
    this.#cells[this.#head] = value;
    this.size++;
  }

  pop(): T {
    return this.#take(this.size - 1);
  }

  shift(): T {
    const value = this.#take(0);
    this.#head = this.#cellOf(1);
    return value;
  }

  #take(index: number): T {
    const value = this.at(index);
    this.#cells[this.#cellOf(index)] = undefined;
    this.size--;
    return value;
  }

  #cellOf(index: number): number {
    return (this.#head + index) & (this.#cells.length - 1);
  }

  #grow(): void {
    const cells = new Array<T | undefined>(2 * this.size);
    for (let index = 0; index < this.size; index++) cells[index] = this.at(index);
    this.#cells = cells;
    this.#head = 0;
  }
}
