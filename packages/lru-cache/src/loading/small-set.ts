/**
 * A set of objects, in the order added. Nearly every load has one caller, and making a `Set` for each
 * would take a large part of a bulk load's time. So there is none until a second member arrives.
 */
export class SmallSet<T extends object> {
  #first: T | undefined;
  #later: Set<T> | undefined;

  get size(): number {
    return (this.#first ? 1 : 0) + (this.#later?.size ?? 0);
  }

  /** Takes an object that is not a member yet. */
  add(member: T): void {
    if (this.#first || this.#later) (this.#later ??= new Set()).add(member);
    else this.#first = member;
  }

  delete(member: T): boolean {
    if (member !== this.#first) return this.#later?.delete(member) ?? false;
    this.#first = undefined;
    return true;
  }

  clear(): void {
    this.#first = undefined;
    this.#later?.clear();
  }

  /** A member that is deleted before its turn is not visited. */
  forEach(visit: (member: T) => void): void {
    if (this.#first) visit(this.#first);
    this.#later?.forEach((member) => visit(member));
  }
}
