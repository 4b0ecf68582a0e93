import { checkCount } from '../limits';

/** Collects the keys that a reader finds, and numbers them in the order they are first seen. */
export class Requests {
  readonly keys = new Map<string, number>();
  readonly ids: number[] = [];

  /** Amortised O(length). */
  add(key: string): void {
    checkCount('requests', this.ids.length + 1);
    if (!this.keys.has(key)) this.keys.set(key, this.keys.size);
    this.ids.push(this.keys.get(key)!);
  }
}
