/**
 * The slots form a ring in one Int32Array, two cells each: the next older slot and the next newer.
 * Slot 0 joins the two ends. `IndexList` is such a ring too, but its checks cost a fifth of a hit.
 */
import { grown } from '#common/typed-arrays.js';
import type { Policy } from './policy.js';

const OLDER = 0;
const NEWER = 1;
/** Stands in a slot's first cell while the slot is not in the ring. */
const OUTSIDE = -1;
/** An array this short is cheap to make. */
const MIN_CELLS = 16;

function emptyRing(): Int32Array {
  return new Int32Array(MIN_CELLS).fill(OUTSIDE, 2);
}

function unlink(links: Int32Array, slot: number): void {
  const older = links[2 * slot + OLDER];
  const newer = links[2 * slot + NEWER];
  links[2 * newer + OLDER] = older;
  links[2 * older + NEWER] = newer;
}

function linkAsNewest(links: Int32Array, slot: number): void {
  const newest = links[OLDER];
  links[2 * slot + OLDER] = newest;
  links[2 * slot + NEWER] = 0;
  links[2 * newest + NEWER] = slot;
  links[OLDER] = slot;
}

/** Evicts the least recently used entry. */
export class LruPolicy implements Policy {
  size = 0;
  #links = emptyRing();

  get remembersKeys(): boolean {
    return false;
  }

  get oldest(): number {
    return this.#links[NEWER];
  }

  has(slot: number): boolean {
    const links = this.#links;
    return slot !== 0 && 2 * slot < links.length && links[2 * slot] !== OUTSIDE;
  }

  add(slot: number): void {
    if (2 * slot >= this.#links.length) this.grow(slot);
    linkAsNewest(this.#links, slot);
    this.size++;
  }

  hit(slot: number): void {
    const links = this.#links;
    const newest = links[OLDER];
    if (slot === newest) return;
    unlink(links, slot);
    // `linkAsNewest` spelt out, with `newest` read before the writes. A call here is slower. Measured.
    links[2 * slot + OLDER] = newest;
    links[2 * slot + NEWER] = 0;
    links[2 * newest + NEWER] = slot;
    links[OLDER] = slot;
  }

  rewrite(slot: number): void {
    this.hit(slot);
  }

  miss(): void {}

  remove(slot: number): void {
    const links = this.#links;
    unlink(links, slot);
    links[2 * slot] = OUTSIDE;
    this.size--;
  }

  evict(): number {
    const slot = this.oldest;
    this.remove(slot);
    return slot;
  }

  forgetOne(): number {
    return 0;
  }

  clear(): void {
    this.#links = emptyRing();
    this.size = 0;
  }

  toArray(): number[] {
    const links = this.#links;
    const slots = new Array<number>(this.size);
    let slot = links[OLDER];
    for (let at = 0; at < slots.length; at++) {
      slots[at] = slot;
      slot = links[2 * slot + OLDER];
    }
    return slots;
  }

  private grow(slot: number): void {
    const { length } = this.#links;
    this.#links = grown(this.#links, 2 * Math.ceil(1.5 * slot)).fill(OUTSIDE, length);
  }
}
