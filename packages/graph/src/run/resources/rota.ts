/**
 * A first-in, first-out queue that holds each member once. A `Set` alone would not do, because
 * finding its first member takes longer with each one that was deleted before it.
 */
export class Rota<T> {
  /** Each member, with the one that follows it. */
  readonly #next = new Map<T, T | undefined>();
  #last: T | undefined;
  first: T | undefined;

  /** Adds a member at the end, unless it is already there. */
  add(member: T): void {
    if (this.#next.has(member)) return;
    if (this.first === undefined) this.first = member;
    else this.#next.set(this.#last!, member);
    this.#next.set(member, undefined);
    this.#last = member;
  }

  removeFirst(): void {
    const first = this.first!;
    this.first = this.#next.get(first);
    this.#next.delete(first);
  }
}
