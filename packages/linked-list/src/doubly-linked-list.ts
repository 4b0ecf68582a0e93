import { checkIterable } from '#common/checks.js';
import { Collection } from '#common/collection.js';
import { EmptyStructureError } from '#common/empty-structure-error.js';
import { cannot, refuseType } from '#common/errors.js';
import { checkNoExtra, refuseArguments } from '#common/extra-arguments.js';
import { IndexOutOfBoundsError } from './errors.js';
import { Link, type ListNode } from './list-node.js';

/**
 * A doubly linked list. Inserting, moving and removing by node take O(1). The list checks that each
 * node you pass belongs to it. A loop skips the values that are added or removed meanwhile.
 */
export class DoublyLinkedList<T> extends Collection<T> {
  #first: Link<T> | undefined;
  #last: Link<T> | undefined;
  #size = 0;
  /** Stamped on each node. `clear` takes a new one, which disowns all the nodes at once. */
  #owner = Symbol();

  /** Creates a list with a copy of `values`. O(n). */
  constructor(values: Iterable<T> = []) {
    super();
    checkIterable('create DoublyLinkedList', 'values', values);
    checkNoExtra('create DoublyLinkedList', 'it takes only an iterable of values', arguments[1]);
    // Not `append`: a subclass's version would run before its fields exist.
    for (const value of values) this.#insert(value, this.#last, undefined);
  }

  /** The number of values. O(1). */
  get size(): number {
    return this.#size;
  }

  /** @internal */
  protected get ordkitName(): string {
    return 'DoublyLinkedList';
  }

  /** The first node, or `undefined` if the list is empty. O(1). */
  get firstNode(): ListNode<T> | undefined {
    return this.#first;
  }

  /** The last node, or `undefined` if the list is empty. O(1). */
  get lastNode(): ListNode<T> | undefined {
    return this.#last;
  }

  /** Adds a value at the back and returns its node. O(1). */
  append(value: T): ListNode<T> {
    if (arguments.length > 1) refuseArguments('append', 'it takes one value', arguments.length);
    return this.#insert(value, this.#last, undefined);
  }

  /** Adds a value at the front and returns its node. O(1). */
  prepend(value: T): ListNode<T> {
    if (arguments.length > 1) refuseArguments('prepend', 'it takes one value', arguments.length);
    return this.#insert(value, undefined, this.#first);
  }

  /**
   * Inserts a value at `index`, which may be from 0 to `size`, and returns its node.
   * O(the distance to the nearer end).
   */
  insertAt(value: T, index: number): ListNode<T> {
    if (index === this.#size) return this.append(value);
    return this.insertBefore(this.#linkAt('insert', index), value);
  }

  /** Adds a value before `node` and returns the new node. O(1). */
  insertBefore(node: ListNode<T>, value: T): ListNode<T> {
    const next = this.#own('insert', node);
    return this.#insert(value, next.prev, next);
  }

  /** Adds a value after `node` and returns the new node. O(1). */
  insertAfter(node: ListNode<T>, value: T): ListNode<T> {
    const prev = this.#own('insert', node);
    return this.#insert(value, prev, prev.next);
  }

  /**
   * Removes and returns the first value. Throws `EmptyStructureError` if the list is empty. O(1).
   */
  removeFirst(): T {
    if (this.#first === undefined) throw new EmptyStructureError('remove from DoublyLinkedList');
    return this.#remove(this.#first);
  }

  /**
   * Removes and returns the last value. Throws `EmptyStructureError` if the list is empty. O(1).
   */
  removeLast(): T {
    if (this.#last === undefined) throw new EmptyStructureError('remove from DoublyLinkedList');
    return this.#remove(this.#last);
  }

  /** Removes and returns the first value, or `undefined` if the list is empty. O(1). */
  tryRemoveFirst(): T | undefined {
    return this.#first === undefined ? undefined : this.#remove(this.#first);
  }

  /** Removes and returns the last value, or `undefined` if the list is empty. O(1). */
  tryRemoveLast(): T | undefined {
    return this.#last === undefined ? undefined : this.#remove(this.#last);
  }

  /** Removes and returns the value at `index`. O(the distance to the nearer end). */
  removeAt(index: number): T {
    return this.#remove(this.#linkAt('remove', index));
  }

  /** Removes the first occurrence of the value, and returns whether there was one. O(n). */
  remove(value: T): boolean {
    const index = this.indexOf(value);
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  /** Removes a node, and returns whether it was in this list. O(1). */
  removeNode(node: ListNode<T>): boolean {
    if (!this.#owns(node)) return false;
    this.#remove(node);
    return true;
  }

  /** Returns the value at `index`. O(the distance to the nearer end). */
  get(index: number): T {
    return this.#linkAt('get', index).value;
  }

  /** Returns the index of the first occurrence of the value, or -1. O(n). */
  indexOf(value: T): number {
    for (let link = this.#first, index = 0; link; link = link.next, index++) {
      if (link.value === value || Object.is(link.value, value)) return index;
    }
    return -1;
  }

  /** Returns whether the list contains the value. O(n). */
  contains(value: T): boolean {
    return this.indexOf(value) >= 0;
  }

  /** Moves `node` to the front. O(1). */
  moveToFront(node: ListNode<T>): void {
    this.moveBefore(node, this.#first!);
  }

  /** Moves `node` to the back. O(1). */
  moveToBack(node: ListNode<T>): void {
    this.moveAfter(node, this.#last!);
  }

  /** Moves `node` to just before `anchor`. O(1). */
  moveBefore(node: ListNode<T>, anchor: ListNode<T>): void {
    const link = this.#own('move', node);
    const next = this.#own('move', anchor);
    if (link === next) return;
    this.#join(link.prev, link.next);
    this.#join(next.prev, link);
    this.#join(link, next);
  }

  /** Moves `node` to just after `anchor`. O(1). */
  moveAfter(node: ListNode<T>, anchor: ListNode<T>): void {
    const link = this.#own('move', node);
    const prev = this.#own('move', anchor);
    if (link === prev) return;
    this.#join(link.prev, link.next);
    this.#join(link, prev.next);
    this.#join(prev, link);
  }

  /** Reverses the list in place. Nodes stay valid. O(n). */
  reverse(): this {
    for (let link = this.#first; link; link = link.prev) {
      [link.prev, link.next] = [link.next, link.prev];
    }
    [this.#first, this.#last] = [this.#last, this.#first];
    return this;
  }

  /** Removes every value and invalidates every node. O(1). */
  clear(): void {
    this.#first = this.#last = undefined;
    this.#size = 0;
    this.#owner = Symbol();
  }

  /** Returns the values from front to back. O(n). */
  toArray(): T[] {
    const values: T[] = [];
    for (let link = this.#first; link; link = link.next) values.push(link.value);
    return values;
  }

  /** Returns the same as `toArray`, for `JSON.stringify` and snapshots. O(n). */
  toJSON(): T[] {
    return this.toArray();
  }

  /** @internal */
  protected override ordkitIterator(): IterableIterator<T> {
    return this.#walk(this.#links());
  }

  /**
   * Iterates from back to front. It skips values that are added or removed during the loop. O(n).
   */
  reverseIterator(): IterableIterator<T> {
    return this.#walk(this.#links().reverse());
  }

  /**
   * Removes and yields values from the front until the list is empty, including any added
   * meanwhile. O(1) each.
   */
  *drain(): IterableIterator<T> {
    while (this.#size > 0) yield this.removeFirst();
  }

  /** Following `next` during a loop would never end if the loop moved nodes to the back. */
  #links(): Link<T>[] {
    const links: Link<T>[] = [];
    for (let link = this.#first; link; link = link.next) links.push(link);
    return links;
  }

  *#walk(links: Link<T>[]): IterableIterator<T> {
    for (const link of links) if (link.owner === this.#owner) yield link.value;
  }

  /** An imitation of a node may have the stamp too, but nothing in the list points at it. */
  #owns(node: ListNode<T>): node is Link<T> {
    if ((node as Link<T> | undefined)?.owner !== this.#owner) return false;
    return (node.prev === undefined ? this.#first : node.prev.next) === node;
  }

  #own(action: string, node: ListNode<T>): Link<T> {
    if (this.#owns(node)) return node;
    if (typeof node !== 'object' || !node) refuseType(action, 'a node of the list is needed', node);
    throw new RangeError(cannot(action, 'the node must be in this list', { value: node.value }));
  }

  #linkAt(action: string, index: number): Link<T> {
    if (!Number.isInteger(index) || index < 0 || index >= this.#size) {
      throw new IndexOutOfBoundsError(action, index, this.#size);
    }
    const fromBack = this.#size - 1 - index;
    let link = index <= fromBack ? this.#first! : this.#last!;
    if (index <= fromBack) for (let step = 0; step < index; step++) link = link.next!;
    else for (let step = 0; step < fromBack; step++) link = link.prev!;
    return link;
  }

  #insert(value: T, prev: Link<T> | undefined, next: Link<T> | undefined): Link<T> {
    const link = new Link(value, prev, next, this.#owner);
    if (prev === undefined) this.#first = link;
    else prev.next = link;
    if (next === undefined) this.#last = link;
    else next.prev = link;
    this.#size++;
    return link;
  }

  #remove(link: Link<T>): T {
    this.#join(link.prev, link.next);
    link.prev = link.next = link.owner = undefined;
    this.#size--;
    return link.value;
  }

  /** Makes two nodes neighbours. `undefined` stands for the end of the list. */
  #join(prev: Link<T> | undefined, next: Link<T> | undefined): void {
    if (prev === undefined) this.#first = next;
    else prev.next = next;
    if (next === undefined) this.#last = prev;
    else next.prev = prev;
  }
}
