import { IntList } from './int-list';

/**
 * Names numbered from 0. A file may hold a million, which as separate strings are slow to send from
 * a worker. So they are joined into pages, and `ends` says where each one stops in its page.
 */
export interface Names {
  pages: string[];
  ends: Int32Array;
}

const PAGE_BITS = 10;
const PAGE_SIZE = 1 << PAGE_BITS;
const FIRST_SLOTS = 64;

function startOf({ ends }: Names, id: number): number {
  return id % PAGE_SIZE === 0 ? 0 : ends[id - 1];
}

/** O(length). */
export function nameAt(names: Names, id: number): string {
  return names.pages[id >> PAGE_BITS].slice(startOf(names, id), names.ends[id]);
}

/** Orders two names by code unit, without making strings of them. O(length). */
export function compareNames(names: Names, left: number, right: number): number {
  const leftPage = names.pages[left >> PAGE_BITS];
  const rightPage = names.pages[right >> PAGE_BITS];
  const leftStart = startOf(names, left);
  const rightStart = startOf(names, right);
  const leftLength = names.ends[left] - leftStart;
  const rightLength = names.ends[right] - rightStart;
  for (let at = 0; at < leftLength && at < rightLength; at++) {
    const difference = leftPage.charCodeAt(leftStart + at) - rightPage.charCodeAt(rightStart + at);
    if (difference !== 0) return difference;
  }
  return leftLength - rightLength;
}

/** The names that hold `text` in any letter case. O(size of all names). */
export function* namesWith(names: Names, text: string): Generator<number> {
  const pattern = new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'iu');
  for (const [index, page] of names.pages.entries()) {
    if (!pattern.test(page)) continue;
    const end = Math.min(names.ends.length, (index + 1) * PAGE_SIZE);
    for (let id = index * PAGE_SIZE; id < end; id++) {
      if (pattern.test(nameAt(names, id))) yield id;
    }
  }
}

/** Numbers names in the order they are first seen, through an open-addressed hash table. */
export class NameTable {
  readonly #pages: string[] = [];
  /** The names that do not fill a page yet. */
  #loose: string[] = [];
  readonly #ends = new IntList();
  /** Each is an id plus 1, or 0 if it is free. */
  #slots = new Int32Array(FIRST_SLOTS);
  readonly #seed = (Math.random() * 2 ** 30) | 0;

  get size(): number {
    return this.#ends.length;
  }

  /** The number of a name, or -1. O(length). */
  find(name: string): number {
    return this.#slots[this.#slotOf(name)] - 1;
  }

  /** The number of a name, which is added if it is new. Amortised O(length). */
  add(name: string): number {
    const slot = this.#slotOf(name);
    if (this.#slots[slot] !== 0) return this.#slots[slot] - 1;
    const id = this.size;
    this.#slots[slot] = id + 1;
    this.#ends.push(this.#startOf(id) + name.length);
    if (this.#loose.push(name) === PAGE_SIZE) {
      this.#pages.push(this.#loose.join(''));
      this.#loose = [];
    }
    if (3 * this.size > 2 * this.#slots.length) this.#grow();
    return id;
  }

  /** O(length). */
  at(id: number): string {
    const page: string | undefined = this.#pages[id >> PAGE_BITS];
    if (page === undefined) return this.#loose[id % PAGE_SIZE];
    return page.slice(this.#startOf(id), this.#ends.at(id));
  }

  /** The names alone, as plain data that a worker can send. O(pages). */
  finish(): Names {
    return { pages: [...this.#pages, this.#loose.join('')], ends: this.#ends.view() };
  }

  #startOf(id: number): number {
    return id % PAGE_SIZE === 0 ? 0 : this.#ends.at(id - 1);
  }

  #slotOf(name: string): number {
    const mask = this.#slots.length - 1;
    let slot = this.#hash(name) & mask;
    while (this.#slots[slot] !== 0 && this.at(this.#slots[slot] - 1) !== name) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  #grow(): void {
    const slots = new Int32Array(2 * this.#slots.length);
    const mask = slots.length - 1;
    for (let id = 0; id < this.size; id++) {
      let slot = this.#hash(this.at(id)) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = id + 1;
    }
    this.#slots = slots;
  }

  #hash(name: string): number {
    let hash = this.#seed;
    for (let at = 0; at < name.length; at++) {
      hash = Math.imul(hash ^ name.charCodeAt(at), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash;
  }
}
