/** Promises that each wait for a count to fall to some number. Callers of one number share one. */
export class Milestones {
  readonly #pending = new Map<number, { promise: Promise<void>; resolve: () => void }>();

  /** Resolves at the next `reach(count)`. */
  wait(count: number): Promise<void> {
    const known = this.#pending.get(count);
    if (known) return known.promise;
    let resolve!: () => void;
    const promise = new Promise<void>((settle) => (resolve = settle));
    this.#pending.set(count, { promise, resolve });
    return promise;
  }

  /** Must be called for every number that the count falls to. O(1). */
  reach(count: number): void {
    if (this.#pending.size === 0) return;
    this.#pending.get(count)?.resolve();
    this.#pending.delete(count);
  }
}
