import { cannot } from '#common/errors.js';
import { KeyMap } from '#common/key-map.js';
import { HeapStore } from './heap-store.js';

const ACTION = 'add to IndexedHeap';

/** Throws for a value that is in the heap already. */
export function refuseRepeat(value: unknown): never {
  throw new RangeError(cannot(ACTION, 'values must be distinct', value));
}

function enrol<T>(positions: KeyMap<T, number>, value: T, position: number): void {
  if (positions.get(value) !== undefined) refuseRepeat(value);
  positions.add(ACTION, value, position);
}

/** A {@link HeapStore} of distinct values that knows the position of each. */
export class IndexedHeapStore<T> extends HeapStore<T> {
  #positions = new KeyMap<T, number>();

  override indexOf(value: T, from = 0): number {
    const index = this.#positions.get(value) ?? -1;
    return index < from ? -1 : index;
  }

  override adopt(items: T[]): void {
    const positions = new KeyMap<T, number>();
    items.forEach((value, position) => enrol(positions, value, position));
    this.#positions = positions;
    super.adopt(items);
  }

  override push(value: T): number {
    return this.#admit(value, this.items.length, () => super.push(value));
  }

  override unpush(landed: number): void {
    this.#positions.delete(this.items[landed]);
    super.unpush(landed);
    this.#recordPath(landed, this.items.length);
  }

  override replace(index: number, value: T): number {
    if (this.items.length === 0) return this.push(value);
    if (this.indexOf(value) === index) {
      return this.#recordPath(index, super.replace(index, value));
    }
    const replaced = this.items[index];
    const landed = this.#admit(value, index, () => super.replace(index, value));
    this.#positions.delete(replaced);
    return landed;
  }

  override remove(index: number): number {
    if (this.items.length === 0) return index;
    const removed = this.items[index];
    const landed = super.remove(index);
    this.#positions.delete(removed);
    return this.#recordPath(index, landed);
  }

  #admit(value: T, start: number, place: () => number): number {
    enrol(this.#positions, value, start);
    try {
      return this.#recordPath(start, place());
    } catch (error) {
      this.#positions.delete(value);
      throw error;
    }
  }

  /** A sift moves only the items on the path between where it started and where it landed. */
  #recordPath(start: number, landed: number): number {
    const top = Math.min(start, landed);
    for (let index = Math.max(start, landed); index >= top; index = (index - 1) >> 1) {
      if (index < this.items.length) this.#positions.replace(this.items[index], index);
    }
    return landed;
  }
}
