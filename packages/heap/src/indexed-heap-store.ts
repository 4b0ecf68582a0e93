/**
 * Each value is mapped once to a record of its position, and `#places` holds those records in the
 * same order as the items. So a sift updates records that are at hand, and looks up no value.
 */
import { cannot } from '#common/errors.js';
import { KeyMap } from '#common/key-map.js';
import { HeapStore } from './heap-store.js';

const ACTION = 'add to IndexedHeap';

interface Place {
  index: number;
}

/** Throws for a value that is in the heap already. */
export function refuseRepeat(value: unknown): never {
  throw new RangeError(cannot(ACTION, 'values must be distinct', value));
}

function register<T>(placeOf: KeyMap<T, Place>, value: T, index: number): Place {
  if (placeOf.get(value) !== undefined) refuseRepeat(value);
  const place = { index };
  placeOf.add(ACTION, value, place);
  return place;
}

/** Repeats on the records a move from `start` up to `landed`, in which each parent moved down. */
function followUp(places: Place[], place: Place, start: number, landed: number): void {
  for (let index = start; index > landed; index = (index - 1) >> 1) {
    const parent = places[(index - 1) >> 1];
    places[index] = parent;
    parent.index = index;
  }
  places[landed] = place;
  place.index = landed;
}

/** Repeats on the records a move from `start` down to `landed`, in which each child moved up. */
function followDown(places: Place[], place: Place, start: number, landed: number): void {
  let carried = place;
  for (let index = landed; index >= start; index = (index - 1) >> 1) {
    const displaced = places[index];
    places[index] = carried;
    carried.index = index;
    carried = displaced;
  }
}

/** A {@link HeapStore} of distinct values that knows the position of each. */
export class IndexedHeapStore<T> extends HeapStore<T> {
  #placeOf = new KeyMap<T, Place>();
  #places: Place[] = [];

  override indexOf(value: T): number {
    return this.#placeOf.get(value)?.index ?? -1;
  }

  override isRepeated(): boolean {
    return false;
  }

  override adopt(items: T[]): void {
    const placeOf = new KeyMap<T, Place>();
    this.#places = items.map((value, index) => register(placeOf, value, index));
    this.#placeOf = placeOf;
    super.adopt(items);
  }

  override push(value: T): number {
    const start = this.items.length;
    const place = register(this.#placeOf, value, start);
    try {
      return this.#follow(place, start, super.push(value));
    } catch (error) {
      this.#placeOf.delete(value);
      throw error;
    }
  }

  override unpush(landed: number): void {
    this.#placeOf.delete(this.items[landed]);
    super.unpush(landed);
    this.#follow(this.#places[landed], landed, this.items.length);
    this.#places.pop();
  }

  override replaceRoot(value: T): number {
    if (this.items.length === 0) return this.push(value);
    if (this.indexOf(value) === 0) return this.reposition(0);
    const replaced = this.items[0];
    const place = register(this.#placeOf, value, 0);
    try {
      this.#follow(place, 0, super.replaceRoot(value));
    } catch (error) {
      this.#placeOf.delete(value);
      throw error;
    }
    this.#placeOf.delete(replaced);
    return place.index;
  }

  override reposition(index: number): number {
    return this.#follow(this.#places[index], index, super.reposition(index));
  }

  override remove(index: number): number {
    const removed = this.items[index];
    const landed = super.remove(index);
    const last = this.#places.pop()!;
    if (index < this.items.length) this.#follow(last, index, landed);
    this.#placeOf.delete(removed);
    return landed;
  }

  protected override shrink(): void {
    super.shrink();
    this.#places = this.#places.slice();
  }

  #follow(place: Place, start: number, landed: number): number {
    if (landed > start) followDown(this.#places, place, start, landed);
    else followUp(this.#places, place, start, landed);
    return landed;
  }
}
